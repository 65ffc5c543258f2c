#include "grader/input/page_table.hpp"

#include <set>

#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using PageRow = std::vector<std::string>;

std::vector<std::string_view> filled_cells(const PageRow& row) {
  std::vector<std::string_view> cells;
  for (const std::string& cell : row) {
    if (!trim(cell).empty()) cells.emplace_back(cell);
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

std::string boxed_row(const PageRow& row) {
  const std::vector<std::string_view> cells = filled_cells(row);
  std::string text;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string_view cell = lines_of(cells[i]);
    const bool is_label =
        i == 0 && cells.size() > 1 && cell.find_first_of("\n*+|") == std::string_view::npos;
    const bool is_closed = ends_as_a_label(cell) || holds(std::string_view(".)="), cell.back());
    text.append(cell).append(is_label && !is_closed ? ":" : "");
    text += is_label && !has_lines(cells[1]) ? ' ' : '\n';
  }
  return text;
}

// A bar between spaces is always a border.
std::string ruled_row(const PageRow& row) {
  if (filled_cells(row).empty()) return {};
  std::string text = "|";
  for (const std::string& cell : row) {
    const std::string content = replace_all(replace_all(trim(cell), "\n", " "), " | ", "|");
    text.append(" ").append(content).append(content.empty() ? "|" : " |");
  }
  return text + '\n';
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
      if (!trim(row[column]).empty()) columns.insert(column);
    }
  }
  if (labels.empty()) return columns.size() <= 1;
  // Down a column, words may also be the names of states.
  return std::all_of(labels.begin(), labels.end(), [&](std::string_view label) {
    return ends_as_a_label(label) || (filled_rows == 1 && has_paragraphs) ||
           ((labels.size() == 1 || has_paragraphs) && reads_as_a_label(label));
  });
}

std::string PageTable::text() const {
  const auto set_row = is_a_box() ? boxed_row : ruled_row;
  std::string all;
  for (const PageRow& row : rows) all += set_row(row);
  return all;
}

}  // namespace myhill
