#include "grader/grading/override_file.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/intake/names/identity_columns.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

const std::vector<std::string>& part_names() {
  static const std::vector<std::string> names{"whole", "answer", "reason"};
  return names;
}

OverrideEntry entry_in_row(const CsvRow& names, const CsvRow& row, std::string place) {
  const auto cell = [&](std::string_view name) {
    return std::string(trim(row[find_column(names, {name}).value_or(SIZE_MAX)]));
  };
  const auto number = [&](std::string_view name) { return replace_all(cell(name), ",", "."); };
  OverrideEntry entry{.place = std::move(place),
                      .student = cell("student"),
                      .exercise = cell("exercise"),
                      .score = number("score"),
                      .comment = cell("comment"),
                      .fingerprint = cell("fingerprint"),
                      .is_excused = is_listed(lower(cell("excused")), "true yes y x 1 excused"),
                      .adjust = number("adjust")};
  const auto fail = [&](std::string_view cause) {
    throw UsageError(fmt::format("{}: {}", entry.place, cause));
  };
  if (!trim(row[names.cells.size()]).empty())
    fail("this row has more cells than the header. Put the comment in quotes.");
  if (!entry.is_excused && !is_one_of(lower(cell("excused")), {"", "false", "no", "n", "0"}))
    fail("under \"excused\", write yes or leave the cell empty.");
  if (cell("reason").empty()) return entry;
  if (!entry.score.empty()) fail("give either the score for the whole, or that for the reason.");
  entry.score = number("reason");
  entry.part = Part::reason;
  return entry;
}

std::vector<OverrideEntry> entries_in_sheet(const Csv& csv, std::size_t header,
                                            const std::string& file) {
  constexpr std::string_view known =
      "student exercise score comment reason excused adjust fingerprint";
  const CsvRow& names = csv.rows[header];
  for (std::size_t column = 0; column < names.cells.size(); ++column) {
    const std::string name = loose_name(names[column]);
    if (trim(names[column]).empty() ||
        (is_listed(name, known) && find_column(names, {name}) == column))
      continue;
    throw UsageError(fmt::format("{}:{}: unknown column {}. The columns are: {}.", file, names.line,
                                 quote(names[column]), replace_all(known, " ", ", ")));
  }
  std::vector<OverrideEntry> entries;
  for (const CsvRow& row : std::span(csv.rows).subspan(header + 1))
    entries.push_back(entry_in_row(names, row, fmt::format("{}:{}", file, row.line)));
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

std::vector<std::string> texts_under(const Field& map, std::string_view key) {
  std::vector<std::string> texts;
  for (const Field& each : map.find(key) ? map.at(key).list() : std::vector<Field>{})
    texts.emplace_back(trim(each.text()));
  return texts;
}

OverrideEntry entry_in_map(const Field& item, std::string place) {
  const auto text = [&](std::string_view key) {
    return std::string(trim(item.find(key) ? item.at(key).text() : ""));
  };
  const auto number = [&](std::string_view key) {
    return item.find(key) ? std::optional(item.at(key).signed_amount()) : std::nullopt;
  };
  const auto flag = [&](std::string_view key) { return item.find(key) && item.at(key).flag(); };
  OverrideEntry entry{
      .place = std::move(place),
      .student = item.find("item") ? text("student") : std::string(trim(item.at("student").text())),
      .exercise = text("exercise"),
      .score = text("score"),
      .comment = text("comment"),
      .fingerprint = text("fingerprint"),
      .key = text("key"),
      .points = number("points"),
      .part =
          item.find("part") ? static_cast<Part>(item.at("part").choice(part_names())) : Part::whole,
      .rubric = item.find("rubric") ? std::optional(texts_under(item, "rubric")) : std::nullopt,
      .extra = number("extra").value_or(0),
      .is_excused = flag("excused"),
      .adjust = text("adjust"),
      .item = text("item"),
      .worth = number("worth"),
      .position = item.find("position") ? item.at("position").natural() : 0,
      .group = text("group"),
      .is_together = flag("together"),
      .unless_marked = flag("unless_marked"),
      .by = text("by"),
      .id = text("id"),
      .replaces = texts_under(item, "replaces")};
  if (!item.find("reason")) return entry;
  if (item.find("score")) item.fail("give either the score for the whole, or that for the reason.");
  entry.score = text("reason");
  entry.part = Part::reason;
  return entry;
}

std::vector<OverrideEntry> entries_with_keys(const Field& list,
                                             const std::vector<std::string>& keys) {
  const std::vector<Field> items = list.list();
  const std::vector<std::string> places = places_of(items, list.file());
  std::vector<OverrideEntry> entries;
  for (const Field& item : items) {
    item.allow_only(keys);
    entries.push_back(entry_in_map(item, places[entries.size()]));
  }
  return entries;
}

}  // namespace

std::string OverrideEntry::value() const {
  if (is_excused) return "excused";
  if (worth) return with_sign(*worth);
  if (const auto change = parse_adjustment(adjust))
    return with_sign(change->amount) + (change->is_percent ? "%" : "");
  if (!rubric) return parse_amount(score) ? format_number(parse_amount(score).value_or(0)) : score;
  std::vector<std::string> ticked = *rubric;
  std::sort(ticked.begin(), ticked.end());
  return fmt::format("[{}]{}", join(ticked, "; "), extra == 0 ? "" : " " + with_sign(extra));
}

std::string OverrideEntry::name() const {
  return id.empty() ? fmt::format("w{:016x}", stable_hash(comment, stable_hash(value() + "\n")))
                    : id;
}

std::vector<OverrideEntry> override_entries(const Field& list) {
  return entries_with_keys(
      list, {"student",       "exercise",    "score",   "comment", "reason", "part",
             "rubric",        "extra",       "excused", "adjust",  "item",   "worth",
             "position",      "fingerprint", "key",     "points",  "group",  "together",
             "unless_marked", "by",          "id",      "replaces"});
}

OverrideFile read_overrides(const std::filesystem::path& path) {
  std::string text = read_text(path);
  const Csv csv = parse_csv(text);
  const auto header = find_header(csv, [](const CsvRow& row) {
    return find_column(row, {"student"}) && find_column(row, {"exercise", "adjust", "excused"});
  });
  if (header) return {entries_in_sheet(csv, *header, path.string()), path.string()};
  const Field root(SpecFile::parse(path.string(), std::move(text)));
  if (!root.value().is_map()) return {override_entries(root), path.string()};
  root.allow_only({"overrides", "remove", "title", "version", "downloads"});
  if (const auto version = root.find("version"); version && version->natural(1) > 1)
    version->fail("these overrides need a newer myhill.");
  OverrideFile file{.path = path.string(), .downloads = texts_under(root, "downloads")};
  if (const auto title = root.find("title")) file.title = title->text();
  const auto removals = root.find("remove");
  if (!removals || root.find("overrides")) file.entries = override_entries(root.at("overrides"));
  if (!removals) return file;
  for (OverrideEntry& entry : entries_with_keys(
           *removals, {"student", "exercise", "part", "item", "excused", "replaces"})) {
    entry.is_removal = true;
    file.entries.push_back(std::move(entry));
  }
  return file;
}

std::string override_json(const OverrideEntry& entry) {
  JsonObject json;
  const auto text = [&](std::string_view key, const std::string& value) {
    if (!value.empty()) json.text(key, value);
  };
  const auto flag = [&](std::string_view key, bool value) {
    if (value) json.flag(key, true);
  };
  text("student", entry.student);
  text("exercise", entry.exercise);
  if (entry.part != Part::whole) text("part", part_names()[static_cast<std::size_t>(entry.part)]);
  text("item", entry.item);
  if (!entry.is_removal) {
    if (const auto score = parse_amount(entry.score)) json.number("score", *score);
    if (entry.rubric) json.texts("rubric", *entry.rubric);
    if (entry.extra != 0) json.number("extra", entry.extra);
    if (entry.worth) json.number("worth", *entry.worth);
    if (entry.position > 0) json.number("position", static_cast<double>(entry.position));
    flag("excused", entry.is_excused);
    text("adjust", entry.adjust.empty() ? "" : entry.value());
    text("comment", entry.comment);
    text("fingerprint", entry.fingerprint);
    text("key", entry.key);
    if (entry.points) json.number("points", *entry.points);
    text("group", entry.group);
    flag("together", entry.is_together);
    flag("unless_marked", entry.unless_marked);
    text("by", entry.by);
    text("id", entry.id);
  }
  if (!entry.replaces.empty()) json.texts("replaces", entry.replaces);
  return json.str();
}

std::string override_in_words(const OverrideEntry& entry) {
  const std::string value = entry.value();
  return fmt::format("{}, {}{}:{}{}", entry.item.empty() ? entry.student : quote(entry.item),
                     entry.exercise.empty() ? "total" : entry.exercise,
                     entry.part == Part::reason ? " (reason)" : "",
                     value.empty() ? "" : " " + value,
                     entry.comment.empty() ? "" : " " + quote(entry.comment));
}

std::optional<Adjustment> parse_adjustment(std::string_view text) {
  const bool is_percent = text.ends_with('%');
  const std::optional<double> amount =
      parse_signed_amount(text.substr(0, text.size() - (is_percent ? 1 : 0)));
  return amount ? std::optional(Adjustment{*amount, is_percent}) : std::nullopt;
}

}  // namespace myhill
