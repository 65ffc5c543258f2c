#include "grader/input/page_text.hpp"

#include <array>
#include <utility>

#include "core/support/text.hpp"

namespace myhill {

void PageText::add(std::string_view text, unsigned style) {
  if (text.empty()) return;
  const std::string plain = replace_all(text, "\xC2\xA0", " ");
  // Only a thin space, as around the sign of "p + 1", stays inside a superscript.
  if (ends_raised_ && is_one_of(plain, {"\u2005", "\u2009"})) return;
  const bool is_blank = trim(plain).empty();
  const bool is_raised = (style & Page::raised) != 0 && !is_blank;
  Page& page = current();
  const bool is_between_cells = !tables_.empty() && !tables_.back().is_in_cell;
  // That is only the indentation of the markup.
  if (is_between_cells && is_blank && (page.text.empty() || page.text.back() == '\n')) return;
  if (!is_blank) style |= std::exchange(opening_, 0);
  if (is_raised && ends_raised_) {
    // Editors cut a superscript into runs wherever the typing paused.
    page.text.pop_back();
    page.styles.pop_back();
  }
  page.add(is_raised ? (ends_raised_ ? "" : "^{") + plain + '}' : plain, style);
  ends_raised_ = is_raised;
}

void PageText::end_line() {
  ends_raised_ = false;
  Page& page = current();
  if (!page.text.empty() && page.text.back() != '\n') page.add("\n");
}

Page& PageText::current() {
  const auto table = std::find_if(tables_.rbegin(), tables_.rend(),
                                  [](const OpenTable& each) { return each.is_in_cell; });
  return table == tables_.rend() ? page_ : table->rows.back().back();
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

void PageText::begin_cell(PageCell::Merged merged) {
  if (tables_.empty() || tables_.back().rows.empty()) begin_row();
  end_cell();
  tables_.back().rows.back().emplace_back().merged = merged;
  tables_.back().is_in_cell = true;
}

void PageText::add_cell(const Page& content) {
  begin_cell();
  current().add(content, content.text);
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
    table.set_on(current());
  }
}

Page PageText::finish() {
  too_deep_ = 0;
  while (!tables_.empty()) end_table();
  return std::move(page_);
}

std::string list_number(std::size_t number, std::string_view style) {
  constexpr std::array ones{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
  std::string label = std::to_string(number);
  if (number >= 1 && number <= 26 && lower(style) == "a")
    label = static_cast<char>('a' + number - 1);
  if (number >= 1 && number < 40 && lower(style) == "i")
    label = std::string(number / 10, 'x') + ones.at(number % 10);
  return label;
}

}  // namespace myhill
