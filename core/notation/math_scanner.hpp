// Blackboard mathematics as a stream of plain characters: LaTeX commands become their signs, and
// superscripts become ^(...). Each character remembers its place in the text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/support/error.hpp"

namespace myhill {

class MathScanner {
 public:
  // Throws LimitReached for text too long to be mathematics, which also bounds every recursion.
  explicit MathScanner(std::string_view text);

  // These skip spaces first. At the end, peek() is 0.
  char32_t peek();
  char32_t next();
  // Takes the first of the options that comes next. A word must end where a word ends.
  bool take(std::initializer_list<std::u32string_view> options);
  bool sees(std::initializer_list<std::u32string_view> options);
  void expect(char32_t sign);

  // The character so many places ahead, spaces included.
  [[nodiscard]] char32_t ahead(std::size_t distance) const;
  [[nodiscard]] std::size_t position() const { return at_; }
  void move_to(std::size_t position) { at_ = position; }
  Span here();
  [[noreturn]] void fail(const std::string& cause);
  [[noreturn]] void fail_expecting(std::string_view what);

  // Held while a bracket is open.
  class Nesting {
   public:
    explicit Nesting(MathScanner& scanner);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --scanner_.depth_; }

   private:
    MathScanner& scanner_;
  };

 private:
  void add(std::u32string_view codes, Span span);
  std::size_t add_command(std::string_view text, std::size_t at,
                          std::vector<bool>& brace_is_styling);

  std::u32string codes_;
  std::vector<Span> spans_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

inline bool is_latin(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

}  // namespace myhill
