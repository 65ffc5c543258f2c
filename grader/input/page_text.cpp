#include "grader/input/page_text.hpp"

#include <array>

#include "core/support/text.hpp"

namespace myhill {

void PageText::add(std::string_view text, bool is_raised) {
  if (text.empty()) return;
  const std::string plain = replace_all(text, "\xC2\xA0", " ");
  // Only a thin space, as around the sign of "p + 1", stays inside a superscript.
  if (ends_raised_ && is_one_of(plain, {"\u2005", "\u2009"})) return;
  is_raised &= !trim(plain).empty();
  if (!is_raised) {
    text_ += plain;
  } else if (ends_raised_) {
    // Editors cut a superscript into runs wherever the typing paused.
    text_.insert(text_.size() - 1, plain);
  } else {
    text_.append("^{").append(plain) += '}';
  }
  ends_raised_ = is_raised;
}

void PageText::end_line() {
  ends_raised_ = false;
  if (!text_.empty() && text_.back() != '\n') text_ += open_rows_ > 0 ? ' ' : '\n';
}

void PageText::begin_row() {
  end_line();
  ++open_rows_;
  add("| ");
}

void PageText::end_cell() { add(text_.ends_with(' ') ? "| " : " | "); }

void PageText::end_row() {
  if (open_rows_ > 0) --open_rows_;
  if (text_.ends_with(' ')) text_.pop_back();
  end_line();
}

std::string list_number(std::size_t number, std::string_view style) {
  constexpr std::array roman{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"};
  if (number >= 1 && number <= 26 && lower(style) == "a")
    return {static_cast<char>('a' + number - 1)};
  if (number >= 1 && number <= roman.size() && lower(style) == "i") return roman[number - 1];
  return std::to_string(number);
}

}  // namespace myhill
