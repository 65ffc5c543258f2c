#include "grader/input/csv.hpp"

#include <csv.h>

#include <map>
#include <optional>
#include <tuple>

#include "core/support/text.hpp"

namespace myhill {
namespace {

// libcsv stops for good at a stray quote, or else lets it swallow the rows below. So it is given
// one cell at a time, and a cell that it refuses is taken as it stands.
class CsvReader {
 public:
  CsvReader(std::string_view text, char separator, std::uint32_t line)
      : rest_(text), cell_ends_{separator, '\n'}, line_(line) {}

  std::vector<CsvRow> read(std::size_t most_rows) {
    std::vector<CsvRow> rows;
    while (!rest_.empty() && rows.size() < most_rows) {
      CsvRow row{{}, line_};
      do {
        row.cells.push_back(cell(row));
      } while (consume(rest_, cell_ends_.substr(0, 1)));
      consume(rest_, "\n");
      ++line_;
      if (std::any_of(row.cells.begin(), row.cells.end(),
                      [](const std::string& each) { return !trim(each).empty(); }))
        rows.push_back(std::move(row));
    }
    return rows;
  }

  bool has_cut_quote = false;  // a cell held half of a quoted text

 private:
  [[nodiscard]] std::size_t next_end(std::size_t from) const {
    return std::min(rest_.find_first_of(cell_ends_, from), rest_.size());
  }

  std::optional<std::string> quoted_cell(CsvRow& row) {
    std::optional<std::string> cell;
    const auto keep = [](void* text, std::size_t size, void* into) {
      static_cast<decltype(cell)*>(into)->emplace(static_cast<char*>(text), size);
    };
    csv_parser parser;
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI);
    csv_set_delim(&parser, static_cast<unsigned char>(cell_ends_[0]));
    csv_set_space_func(&parser, [](unsigned char c) { return c == ' ' ? 1 : 0; });
    csv_set_blk_size(&parser, 1 << 16);
    std::size_t used = 0;
    while (!cell && used < rest_.size() && csv_error(&parser) == CSV_SUCCESS) {
      const std::string_view piece = rest_.substr(used, next_end(used) + 1 - used);
      used += csv_parse(&parser, piece.data(), piece.size(), keep, nullptr, &cell);
    }
    if (cell) --used;
    const bool is_open =
        !cell && csv_error(&parser) == CSV_SUCCESS && csv_fini(&parser, keep, nullptr, &cell) != 0;
    csv_free(&parser);
    const auto breaks = std::count(rest_.data(), rest_.data() + used, '\n');
    row.unclosed_quote |= !cell && (is_open || breaks > 0);
    if (!cell) return cell;
    line_ += static_cast<std::uint32_t>(breaks);
    rest_.remove_prefix(used);
    return cell;
  }

  std::string cell(CsvRow& row) {
    const std::string_view bare = rest_.substr(0, next_end(0));
    if (has(bare, "\"") && bare[bare.find_first_not_of(' ')] == '"') {
      if (auto quoted = quoted_cell(row)) return std::move(*quoted);
    }
    has_cut_quote |= std::count(bare.begin(), bare.end(), '"') % 2 == 1;
    rest_.remove_prefix(bare.size());
    return std::string(bare);
  }

  std::string_view rest_;
  std::string cell_ends_;
  std::uint32_t line_;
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
