#include "grader/intake/sheet_table.hpp"

#include "core/support/text.hpp"
#include "grader/intake/sheet_columns.hpp"

namespace myhill {

Table::Table(Csv rows, const IntakeContext& context)
    : csv(std::move(rows)), origin(standardise(csv)) {
  const auto is_gradebook_row = [](const CsvRow& row) { return is_points_possible(row[0]); };
  if (find_header(csv, is_gradebook_row)) return;
  header = find_header(csv, [&](const CsvRow& row) {
    if (!IdentityColumns(row, context.sheet_options.id_column).found()) return false;
    const SheetColumns columns = sheet_columns(row, origin, context.sheet_options, context.matcher);
    return !columns.answers.empty() || columns.online_text;
  });
}

// A program that writes a sheet closes its quotes and fills its rows, though a person may not.
bool is_cut_short(const Csv& csv, std::size_t header, std::string_view text) {
  const std::span<const CsvRow> rows = std::span(csv.rows).subspan(header);
  const auto is_full = [&](const CsvRow& row) { return row.cells.size() >= rows[0].cells.size(); };
  const auto open = std::find_if(rows.rbegin(), rows.rend(),
                                 [](const CsvRow& row) { return row.unclosed_quote; });
  const bool ends_line = text.ends_with('\n');
  if (open == rows.rend())
    return !ends_line && rows.size() > 2 && !is_full(rows.back()) &&
           std::all_of(rows.begin(), rows.end() - 1, is_full);
  if (open == rows.rbegin()) return !ends_line || has(text.substr(0, text.rfind('"')), "\"");
  return !std::all_of(rows.rbegin(), open, is_full) && !is_full(rows.back());
}

}  // namespace myhill
