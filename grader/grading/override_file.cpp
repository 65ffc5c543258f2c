#include "grader/grading/override_file.hpp"

#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/intake/names/identity_columns.hpp"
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

// Counts lines as it goes: placing each item by itself would read the file once for each.
std::vector<std::string> places_of(const std::vector<Field>& items, const SpecFile& file) {
  std::vector<std::string> places;
  places.reserve(items.size());
  std::size_t line = 1;
  std::size_t counted_to = 0;
  for (const Field& item : items) {
    const std::size_t offset = std::min(item.value().offset, file.text.size());
    for (; counted_to < offset; ++counted_to) line += file.text[counted_to] == '\n' ? 1 : 0;
    // JSON's values have no offsets.
    places.push_back(offset == 0 ? file.path : fmt::format("{}:{}", file.path, line));
  }
  return places;
}

std::vector<OverrideEntry> entries_with_keys(const Field& list,
                                             const std::vector<std::string>& keys) {
  const std::vector<Field> items = list.list();
  const std::vector<std::string> places = places_of(items, list.file());
  std::vector<OverrideEntry> entries;
  for (const Field& item : items) {
    item.allow_only(keys);
    const auto optional_text = [&](std::string_view key) {
      return std::string(trim(item.find(key) ? item.at(key).text() : ""));
    };
    entries.push_back(
        {.place = places[entries.size()],
         .student = std::string(trim(item.at("student").text())),
         .exercise = item.at("exercise").text(),
         .score = optional_text("score"),
         .comment = optional_text("comment"),
         .fingerprint = optional_text("fingerprint"),
         .key = optional_text("key"),
         .points = item.find("points") ? std::optional(item.at("points").amount()) : std::nullopt,
         .group = optional_text("group"),
         .is_together = item.find("together") && item.at("together").flag(),
         .unless_marked = item.find("unless_marked") && item.at("unless_marked").flag()});
  }
  return entries;
}

}  // namespace

std::vector<OverrideEntry> override_entries(const Field& list) {
  return entries_with_keys(list, {"student", "exercise", "score", "comment", "fingerprint", "key",
                                  "points", "group", "together", "unless_marked"});
}

OverrideFile read_overrides(const std::filesystem::path& path) {
  std::string text = read_text(path);
  const Csv csv = parse_csv(text);
  const auto header = find_header(csv, [](const CsvRow& row) {
    return find_column(row, {"student"}) && find_column(row, {"exercise"});
  });
  if (header) return {entries_in_sheet(csv, *header, path.string()), path.string()};
  const Field root(SpecFile::parse(path.string(), std::move(text)));
  if (!root.value().is_map()) return {override_entries(root), path.string()};
  root.allow_only({"overrides", "remove", "title", "version"});
  if (const auto version = root.find("version"); version && version->natural(1) > 1)
    version->fail("these overrides need a newer myhill.");
  OverrideFile file{.path = path.string()};
  if (const auto title = root.find("title")) file.title = title->text();
  const auto removals = root.find("remove");
  if (!removals || root.find("overrides")) file.entries = override_entries(root.at("overrides"));
  if (!removals) return file;
  for (OverrideEntry& entry : entries_with_keys(*removals, {"student", "exercise"})) {
    entry.is_removal = true;
    file.entries.push_back(std::move(entry));
  }
  return file;
}

std::string override_json(const OverrideEntry& entry) {
  JsonObject json;
  json.text("student", entry.student).text("exercise", entry.exercise);
  if (const auto score = parse_amount(entry.score)) json.number("score", *score);
  if (!entry.comment.empty()) json.text("comment", entry.comment);
  if (!entry.fingerprint.empty()) json.text("fingerprint", entry.fingerprint);
  if (!entry.key.empty()) json.text("key", entry.key);
  if (entry.points) json.number("points", *entry.points);
  if (!entry.group.empty()) json.text("group", entry.group);
  if (entry.is_together) json.flag("together", true);
  return json.str();
}

std::string override_in_words(const OverrideEntry& entry) {
  return fmt::format("{}, {}:{}{}", entry.student, entry.exercise,
                     entry.score.empty() ? "" : " " + entry.score,
                     entry.comment.empty() ? "" : " " + quote(entry.comment));
}

}  // namespace myhill
