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
  std::string& page = current();
  const bool is_between_cells = !tables_.empty() && !tables_.back().is_in_cell;
  // That is only the indentation of the markup.
  if (is_between_cells && trim(plain).empty() && (page.empty() || page.back() == '\n')) return;
  if (!is_raised) {
    page += plain;
  } else if (ends_raised_) {
    // Editors cut a superscript into runs wherever the typing paused.
    page.insert(page.size() - 1, plain);
  } else {
    page.append("^{").append(plain) += '}';
  }
  ends_raised_ = is_raised;
}

void PageText::end_line() {
  ends_raised_ = false;
  std::string& page = current();
  if (!page.empty() && page.back() != '\n') page += '\n';
}

std::string& PageText::current() {
  const auto table = std::find_if(tables_.rbegin(), tables_.rend(),
                                  [](const OpenTable& each) { return each.is_in_cell; });
  return table == tables_.rend() ? text_ : table->rows.back().back();
}

void PageText::begin_table() {
  // Each level copies the text in it once.
  constexpr std::size_t deepest = 8;
  end_line();
  if (tables_.size() < deepest) {
    tables_.emplace_back();
  } else {
    ++too_deep_;
  }
}

void PageText::begin_row() {
  if (tables_.empty()) begin_table();
  end_cell();
  tables_.back().rows.emplace_back();
}

void PageText::begin_cell() {
  if (tables_.empty() || tables_.back().rows.empty()) begin_row();
  end_cell();
  tables_.back().rows.back().emplace_back();
  tables_.back().is_in_cell = true;
}

void PageText::end_cell() {
  ends_raised_ = false;
  if (!tables_.empty()) tables_.back().is_in_cell = false;
}

void PageText::end_table() {
  if (too_deep_ > 0) {
    --too_deep_;
  } else if (!tables_.empty()) {
    const PageTable table = std::move(tables_.back());
    tables_.pop_back();
    if (!tables_.empty()) tables_.back().holds_a_table |= table.holds_a_table || !table.is_a_box();
    end_line();
    current() += table.text();
  }
}

std::string PageText::finish() {
  too_deep_ = 0;
  while (!tables_.empty()) end_table();
  return std::move(text_);
}

std::string list_number(std::size_t number, std::string_view style) {
  constexpr std::array roman{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"};
  if (number >= 1 && number <= 26 && lower(style) == "a")
    return {static_cast<char>('a' + number - 1)};
  if (number >= 1 && number <= roman.size() && lower(style) == "i") return roman[number - 1];
  return std::to_string(number);
}

}  // namespace myhill
