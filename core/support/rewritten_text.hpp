// Text that was made from other text and remembers where each piece came from, so that a reader can
// work on a plain form and still point into what was typed.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/support/error.hpp"

namespace myhill {

class RewrittenText {
 public:
  // Appends a piece that stands in the source as it is, from `begin` on.
  void copy(std::string_view piece, std::size_t begin);
  // Appends a piece that stands for all of `source`.
  void write(std::string_view piece, Span source);

  // Appends a part of another text with its places, which are moved on by `offset`.
  void append(const RewrittenText& other, Span part, std::size_t offset = 0);
  void truncate(std::size_t size);
  // Its places become those within this part of the source.
  void confine_to(Span part);
  // For a text whose source was `earlier`: its places become those in the source of that.
  void trace_back(const RewrittenText& earlier);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] Span source_of(Span span) const;
  // `part` is a view into text().
  [[nodiscard]] Span place(std::string_view part) const { return source_of(span_in(text_, part)); }

  // Calls `read` on text(), and moves the place of its error to the source.
  template <class Read>
  auto read_with(Read read) const {
    try {
      return read(text());
    } catch (SyntaxError& error) {
      error.span = source_of(error.span);
      throw;
    }
  }

 private:
  struct Piece {
    std::size_t at;
    Span source;
    bool verbatim;
  };

  [[nodiscard]] const Piece& piece_at(std::size_t at) const;

  std::string text_;
  std::vector<Piece> pieces_;
};

}  // namespace myhill
