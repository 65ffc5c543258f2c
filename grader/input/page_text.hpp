// Sets a formatted page as plain text that the answer readers know: a superscript is ^{...}, a
// table's row is a line of cells between bars, and a numbered paragraph begins with its number.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace myhill {

// These stand in the text for what only a person can read.
inline constexpr std::string_view picture_mark = "[picture]";
inline constexpr std::string_view unread_mark = "[not read]";

class PageText {
 public:
  void add(std::string_view text, bool is_raised = false);
  void end_line();

  void begin_row();
  void end_cell();
  void end_row();

  [[nodiscard]] std::string finish() { return std::move(text_); }

 private:
  std::string text_;
  bool ends_raised_ = false;
  std::size_t open_rows_ = 0;
};

// The label of a list's item. `style` is one of 1, a, A, i and I; any other counts in digits.
std::string list_number(std::size_t number, std::string_view style);

}  // namespace myhill
