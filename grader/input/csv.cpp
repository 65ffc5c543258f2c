#include "grader/input/csv.hpp"

#include <map>
#include <optional>
#include <tuple>

#include "core/support/text.hpp"

namespace myhill {
namespace {

class CsvReader {
 public:
  CsvReader(std::string_view text, char separator, std::uint32_t line)
      : text_(text), separator_(separator), line_(line) {}

  std::vector<CsvRow> read(std::size_t most_rows) {
    std::vector<CsvRow> rows;
    while (at_ < text_.size() && rows.size() < most_rows) {
      CsvRow row{{}, line_};
      do {
        row.cells.push_back(cell(row));
      } while (at_ < text_.size() && text_[at_++] == separator_);
      ++line_;
      if (std::any_of(row.cells.begin(), row.cells.end(),
                      [](const std::string& each) { return !trim(each).empty(); }))
        rows.push_back(std::move(row));
    }
    return rows;
  }

  bool has_cut_quote = false;  // a cell held half of a quoted text

 private:
  [[nodiscard]] std::size_t skip_spaces(std::size_t at) const {
    return std::min(text_.find_first_not_of(' ', at), text_.size());
  }
  [[nodiscard]] bool ends_cell(std::size_t at) const {
    return at == text_.size() || text_[at] == separator_ || text_[at] == '\n';
  }

  std::string cell(CsvRow& row) {
    if (const std::size_t open = skip_spaces(at_); open < text_.size() && text_[open] == '"') {
      std::size_t close = text_.find('"', open + 1);
      while (close != std::string_view::npos && text_.substr(close).starts_with("\"\""))
        close = text_.find('"', close + 2);
      if (close != std::string_view::npos && ends_cell(skip_spaces(close + 1))) {
        const std::string_view inside = text_.substr(open + 1, close - open - 1);
        line_ += static_cast<std::uint32_t>(std::count(inside.begin(), inside.end(), '\n'));
        at_ = skip_spaces(close + 1);
        return replace_all(inside, "\"\"", "\"");
      }
      row.unclosed_quote |=
          close == std::string_view::npos || has(text_.substr(open, close - open), "\n");
    }
    const std::size_t begin = at_;
    while (!ends_cell(at_)) ++at_;
    const std::string_view bare = text_.substr(begin, at_ - begin);
    has_cut_quote |= std::count(bare.begin(), bare.end(), '"') % 2 == 1;
    return std::string(bare);
  }

  std::string_view text_;
  char separator_;
  std::uint32_t line_;
  std::size_t at_ = 0;
};

// The separator under which most of the first rows have one width above 1. One that leaves the
// quotes whole comes first, as the lines of a long quoted answer can pass for rows.
char likeliest_separator(std::string_view text) {
  char best = ',';
  std::tuple<bool, std::size_t, std::size_t> best_fit;
  for (const char separator : {',', ';', '\t', '|'}) {
    std::map<std::size_t, std::size_t> rows_of_width;
    CsvReader reader(text, separator, 1);
    const std::vector<CsvRow> rows = reader.read(20);
    for (const CsvRow& row : rows) {
      if (row.cells.size() < 2 || row.unclosed_quote) continue;
      const std::tuple fit(!reader.has_cut_quote, ++rows_of_width[row.cells.size()],
                           row.cells.size());
      // Bars are common in regexes, so they must also split the first row.
      if (fit <= best_fit || (separator == '|' && rows[0].cells.size() != row.cells.size()))
        continue;
      best_fit = fit;
      best = separator;
    }
  }
  return best;
}

}  // namespace

Csv parse_csv(std::string_view text) {
  // Excel's own way to name the separator.
  if (text.starts_with("sep=") && text.size() > 5 && text[5] == '\n')
    return {CsvReader(text.substr(6), text[4], 2).read(SIZE_MAX), text[4]};
  const char separator = likeliest_separator(text);
  return {CsvReader(text, separator, 1).read(SIZE_MAX), separator};
}

std::string csv_line(const std::vector<std::string>& cells, char separator) {
  std::string line;
  for (const std::string& cell : cells) {
    if (&cell != &cells.front()) line += separator;
    line += cell.find_first_of(",;\t\"\r\n'") == std::string::npos
                ? cell
                : '"' + replace_all(cell, "\"", "\"\"") + '"';
  }
  return line + "\r\n";
}

std::string guard_formula(std::string_view text) {
  const std::string_view content = trim(text);
  const bool dangerous = (!text.empty() && holds(std::string_view("\t\r\n\0", 4), text[0])) ||
                         (!content.empty() && holds(std::u32string_view(U"=+-@＝＋－＠"),
                                                    character_at(content, 0).code));
  return (dangerous ? "'" : "") + std::string(text);
}

}  // namespace myhill
