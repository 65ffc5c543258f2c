#include "grader/input/page_table.hpp"

#include <set>

#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using PageRow = std::vector<PageCell>;
using Merged = PageCell::Merged;

std::vector<std::string_view> filled_cells(const PageRow& row) {
  std::vector<std::string_view> cells;
  for (const PageCell& cell : row) {
    if (!trim(cell.text).empty()) cells.emplace_back(cell.text);
  }
  return cells;
}

bool has_lines(std::string_view cell) { return has(trim(cell), "\n"); }

bool ends_as_a_label(std::string_view cell) {
  return trim(cell).ends_with(':') || trim(cell).ends_with("：");
}

// "Answer", "Q1", "2." or "(b)", and not a word over a small alphabet or a formula.
bool reads_as_a_label(std::string_view cell) {
  cell = trim(cell);
  if (has_lines(cell) || cell.find_first_of("*+|^>") != std::string_view::npos) return false;
  std::set<char32_t> letters;
  for (const char32_t c : characters(cell)) {
    if (is_alphanumeric(c) && !is_digit(c)) letters.insert(c);
  }
  const bool is_a_number = cell.size() <= 4 && (cell.ends_with('.') || cell.ends_with(')'));
  const bool is_a_word = letters.size() >= (is_ascii(cell) ? 4U : 2U);
  return is_a_number || is_a_word || cell.ends_with('=') || cell.starts_with('Q');
}

// A typed table needs the indentation of its first line.
std::string_view lines_of(std::string_view cell) {
  if (!has_lines(cell)) return trim(cell);
  const Span span = span_in(cell, trim(cell));
  const std::size_t begin = cell.rfind('\n', span.begin) + 1;
  return cell.substr(begin, span.end - begin);
}

void set_boxed(const PageRow& row, Page& page) {
  const std::vector<std::string_view> cells = filled_cells(row);
  for (const PageCell& each : row) {
    if (trim(each.text).empty()) continue;
    const std::string_view cell = lines_of(each.text);
    const bool is_label = each.text.data() == cells[0].data() && cells.size() > 1 &&
                          cell.find_first_of("\n*+|") == std::string_view::npos;
    const bool is_closed = ends_as_a_label(cell) || holds(std::string_view(".)="), cell.back());
    page.add(each, cell);
    page.add(is_label && !is_closed ? ":" : "");
    page.add(is_label && !has_lines(cells[1]) ? " " : "\n");
  }
}

// A bar between spaces is always a border.
void set_ruled(const std::vector<const PageCell*>& row, bool is_first, Page& page) {
  page.add("|", is_first ? Page::first_border : Page::border);
  for (const PageCell* cell : row) {
    page.add(" ");
    for (std::string_view rest = trim(cell->text); !rest.empty();) {
      const bool is_bar = rest.starts_with(" | ");
      rest[0] == '\n' ? page.add(" ") : page.add(*cell, rest.substr(is_bar ? 1 : 0, 1));
      rest.remove_prefix(is_bar ? 3 : 1);
    }
    page.add(trim(cell->text).empty() ? "" : " ");
    page.add("|", Page::border);
  }
  page.add("\n");
}

// A merged cell says the same in each of its places, but a title is said once.
const PageCell* shown_for(const PageCell& cell, const PageCell* left, const PageCell* above) {
  constexpr std::size_t longest_repeated = 200;
  const PageCell* covering = cell.merged == Merged::left    ? left
                             : cell.merged == Merged::above ? above
                                                            : nullptr;
  return covering == nullptr || covering->text.size() > longest_repeated ||
                 (reads_as_a_label(covering->text) && trim(covering->text).size() > 3)
             ? &cell
             : covering;
}

}  // namespace

bool PageTable::is_a_box() const {
  if (holds_a_table) return true;
  std::set<std::size_t> columns;
  std::vector<std::string_view> labels;
  std::size_t filled_rows = 0;
  bool has_paragraphs = false;
  for (const PageRow& row : rows) {
    const std::vector<std::string_view> cells = filled_cells(row);
    if (cells.size() > 2) return false;
    if (cells.size() == 2) labels.push_back(cells[0]);
    filled_rows += cells.empty() ? 0 : 1;
    has_paragraphs |= !cells.empty() && has_lines(cells.back());
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (!trim(row[column].text).empty()) columns.insert(column);
    }
  }
  if (labels.empty()) return columns.size() <= 1;
  // Down a column, words may also be the names of states.
  return std::all_of(labels.begin(), labels.end(), [&](std::string_view label) {
    return ends_as_a_label(label) || (filled_rows == 1 && has_paragraphs) ||
           ((labels.size() == 1 || has_paragraphs) && reads_as_a_label(label));
  });
}

void PageTable::set_on(Page& page) const {
  const bool is_box = is_a_box();
  std::vector<const PageCell*> above;
  for (const PageRow& row : rows) {
    std::vector<const PageCell*> shown;
    for (const PageCell& cell : row) {
      shown.push_back(shown_for(cell, shown.empty() ? nullptr : shown.back(),
                                shown.size() < above.size() ? above[shown.size()] : nullptr));
    }
    if (is_box) {
      set_boxed(row, page);
    } else if (!filled_cells(row).empty()) {
      set_ruled(shown, above.empty(), page);
    }
    above = std::move(shown);
  }
}

}  // namespace myhill
