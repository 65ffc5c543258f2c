// Comma-, semicolon- and tab-separated text, as RFC 4180 and spreadsheets write it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace myhill {

struct CsvRow {
  // An absent cell is empty.
  [[nodiscard]] std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : "";
  }

  std::vector<std::string> cells{};
  std::uint32_t line = 1;
  bool unclosed_quote = false;  // a stray quote was then read as text, so no later row is swallowed
  std::vector<std::size_t> computed{};  // the columns in which a workbook holds a number or formula
  bool is_struck = false;               // a workbook has all of it crossed out
};

struct Csv {
  std::vector<CsvRow> rows;  // without blank ones
  char separator = ',';
};

// Tells the separator from the text.
Csv parse_csv(std::string_view text);

// One row with its line end.
std::string csv_line(const std::vector<std::string>& cells, char separator = ',');

// For sheets that people open: keeps a spreadsheet from running the text as a formula.
std::string guard_formula(std::string_view text);

}  // namespace myhill
