// Builds a Document. The front ends say what they see, and this sets it in lines.
#pragma once

#include "grader/document/document.hpp"

namespace myhill {

class DocumentWriter {
 public:
  using Is = Document::Block::Is;

  DocumentWriter(std::string_view source, const Alphabet& alphabet, const Limits& limits,
                 std::u16string_view styles = {})
      : symbols(alphabet), budget(limits.work), source_(source), source_styles_(styles) {}

  // Each `part` is a view into the source.
  void copy(std::string_view part);
  void write(std::string_view text, std::string_view part);
  // Goes on with a document that was read from `part` alone.
  void append(const Document& other, std::string_view part);
  void doubt(std::string text, std::size_t since);

  void end_line();
  void end_paragraph();
  // The next text begins a block of this sort.
  void begin(Is is);
  void open(Document::Opening opening, std::string_view part);
  // Begins the row too, if there is none.
  void begin_cell();
  void add_block(Is is, std::string_view part);

  [[nodiscard]] bool is_markup(char sign) const {
    return !symbols.has(static_cast<unsigned char>(sign));
  }
  // How the first byte of the part is set, if the source is a page.
  [[nodiscard]] unsigned page_style(std::string_view part) const {
    const std::size_t at = span_in(source_, part).begin;
    return at < source_styles_.size() ? source_styles_[at] : 0U;
  }
  [[nodiscard]] std::size_t size() const { return document_.text.text().size(); }
  // What has been written of the current block.
  [[nodiscard]] std::string_view line() const {
    return document_.text.text().substr(block_.span.begin);
  }
  Document finish();

  const Alphabet& symbols;
  Budget budget;
  unsigned style = 0;

 private:
  void copy_alike(std::string_view part);
  void add_run(std::size_t begin, std::string_view part);
  void add_border(std::string_view before, std::string_view after);
  void drop_closing_spaces();

  std::string_view source_;
  std::u16string_view source_styles_;
  Document document_;
  Document::Block block_;
  std::size_t reached_ = 0;  // in the source
};

}  // namespace myhill
