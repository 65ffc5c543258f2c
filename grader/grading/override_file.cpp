#include "grader/grading/override_file.hpp"

#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/exercise/field.hpp"
#include "grader/intake/identity_columns.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

std::vector<OverrideEntry> entries_in_sheet(const Csv& csv, std::size_t header,
                                            const std::string& file) {
  const CsvRow& names = csv.rows[header];
  const std::array columns{find_column(names, {"student"}), find_column(names, {"exercise"}),
                           find_column(names, {"score"}), find_column(names, {"comment"}),
                           find_column(names, {"fingerprint"})};
  for (std::size_t column = 0; column < names.cells.size(); ++column) {
    if (trim(names[column]).empty() || holds(columns, column)) continue;
    throw UsageError(
        fmt::format("{}:{}: unknown column {}. The columns are: student, exercise, score, comment, "
                    "fingerprint.",
                    file, names.line, quote(names[column])));
  }
  std::vector<OverrideEntry> entries;
  for (std::size_t i = header + 1; i < csv.rows.size(); ++i) {
    const CsvRow& row = csv.rows[i];
    const auto cell = [&](std::size_t which) {
      return std::string(trim(row[columns[which].value_or(SIZE_MAX)]));
    };
    entries.push_back({fmt::format("{}:{}", file, row.line), cell(0), cell(1),
                       replace_all(cell(2), ",", "."), cell(3), cell(4)});
    if (!trim(row[names.cells.size()]).empty())
      throw UsageError(entries.back().place +
                       ": this row has more cells than the header. Put the comment in quotes.");
  }
  return entries;
}

}  // namespace

std::vector<OverrideEntry> read_overrides(const std::filesystem::path& path) {
  std::string text = read_text(path);
  const Csv csv = parse_csv(text);
  const auto header = find_header(csv, [](const CsvRow& row) {
    return find_column(row, {"student"}) && find_column(row, {"exercise"});
  });
  if (header) return entries_in_sheet(csv, *header, path.string());
  Field list(SpecFile::parse(path.string(), std::move(text)));
  if (list.value().is_map()) {
    list.allow_only({"overrides", "version"});
    if (const auto version = list.find("version"); version && version->natural(1) > 1)
      version->fail("these overrides need a newer myhill.");
    list = list.at("overrides");
  }
  std::vector<OverrideEntry> entries;
  for (const Field& item : list.list()) {
    item.allow_only({"student", "exercise", "score", "comment", "fingerprint"});
    const auto optional_text = [&](std::string_view key) {
      return std::string(trim(item.find(key) ? item.at(key).text() : ""));
    };
    entries.push_back(
        {locate(item.origin(), "", {}).file + ":" + std::to_string(item.origin().line),
         std::string(trim(item.at("student").text())), item.at("exercise").text(),
         optional_text("score"), optional_text("comment"), optional_text("fingerprint")});
  }
  return entries;
}

}  // namespace myhill
