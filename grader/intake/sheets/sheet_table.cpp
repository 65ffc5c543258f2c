#include "grader/intake/sheets/sheet_table.hpp"

#include <set>
#include <utility>

#include "core/support/text.hpp"
#include "grader/intake/sheets/sheet_columns.hpp"

namespace myhill {
namespace {

// A platform is known by what its columns hold, so some rows below the header are needed.
std::optional<std::size_t> header_among(std::span<const CsvRow> rows,
                                        const IntakeContext& context) {
  constexpr std::size_t sample = 60;
  rows = rows.first(std::min(rows.size(), sample));
  return Table({{rows.begin(), rows.end()}}, context).header;
}

}  // namespace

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

std::vector<Table> tables_in(Csv sheet, const IntakeContext& context) {
  std::vector<Table> tables;
  std::optional<std::size_t> header = header_among(sheet.rows, context);
  Csv part{{}, sheet.separator};
  std::set<std::string> titles;
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    CsvRow& row = sheet.rows[i];
    if (header && part.rows.size() > *header) {
      if (row.cells == part.rows[*header].cells) continue;
      const auto is_a_title = [&](const std::string& cell) {
        return cell.size() < 40 && titles.contains(lower(trim(cell)));
      };
      if (std::any_of(row.cells.begin(), row.cells.end(), is_a_title) &&
          header_among(std::span(sheet.rows).subspan(i), context) == 0) {
        tables.emplace_back(std::exchange(part, {{}, sheet.separator}), context);
        header = 0;
      }
    }
    if (part.rows.size() == header) {
      for (const std::string& cell : row.cells) titles.insert(lower(trim(cell)));
      titles.erase("");
    }
    part.rows.push_back(std::move(row));
  }
  tables.emplace_back(std::move(part), context);
  return tables;
}

bool may_be_cut_short(const Csv& csv, std::size_t header, std::string_view text) {
  return !text.ends_with('\n') && csv.rows.size() == header + 2 &&
         csv.rows.back().cells.size() < csv.rows[header].cells.size();
}

// A program that writes a sheet closes its quotes and fills its rows, though a person may not.
bool is_cut_short(const Csv& csv, std::size_t header, std::string_view text) {
  const std::span<const CsvRow> rows = std::span(csv.rows).subspan(header);
  const auto is_full = [&](const CsvRow& row) { return row.cells.size() >= rows[0].cells.size(); };
  const auto open = std::find_if(rows.rbegin(), rows.rend(),
                                 [](const CsvRow& row) { return row.unclosed_quote; });
  const bool ends_line = text.ends_with('\n');
  // One that quotes every cell quotes an empty last one too.
  if (text.starts_with('"') && text.ends_with(std::string{'"', csv.separator}) &&
      has(text, "\"\n\"") && !has(text, std::string{csv.separator, '\n'}))
    return true;
  if (open == rows.rend())
    return !ends_line && rows.size() > 2 && !is_full(rows.back()) &&
           std::all_of(rows.begin(), rows.end() - 1, is_full);
  if (open == rows.rbegin()) return !ends_line || has(text.substr(0, text.rfind('"')), "\"");
  return !std::all_of(rows.rbegin(), open, is_full) && !is_full(rows.back());
}

}  // namespace myhill
