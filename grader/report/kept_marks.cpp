#include "grader/report/kept_marks.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

std::string bytes_if_any(const fs::path& path) {
  std::error_code absent;
  return fs::is_regular_file(path, absent) ? read_bytes(path, UINT64_MAX) : "";
}

Field json_in(const fs::path& path, std::string_view json) {
  return Field(std::make_shared<const SpecFile>(
      SpecFile{path.string(), Origin::of_file(path.string()), "", parse_json(json)}));
}

// What the report's script is given: see html/marking_data.cpp.
std::optional<OverrideFile> marks_in_report(const fs::path& path) {
  constexpr std::string_view opening = "<script type=application/json id=data>";
  const std::string page = bytes_if_any(path);
  const std::size_t begin = page.find(opening);
  const std::size_t end = page.find("</script>", begin);
  if (end == std::string::npos) return std::nullopt;
  const Field data =
      json_in(path, std::string_view(page).substr(0, end).substr(begin + opening.size()));
  std::set<std::string_view> students;
  for (const Field& student : data.at("students").list()) students.insert(trim(student.text()));
  std::map<std::string, Field> exercises;
  for (const Field& exercise : data.at("exercises").list())
    exercises.emplace(exercise.at("id").text(), exercise);
  OverrideFile shown{.title = data.at("title").text()};
  for (OverrideEntry& entry : override_entries(data.at("overrides"))) {
    const bool is_for_an_answer =
        students.contains(entry.student) && exercises.contains(entry.exercise);
    // A report without an edition leaves out the key and the points that an exercise has, and also
    // hands on the entries that were for nobody.
    if (!data.find("edition")) {
      if (!is_for_an_answer) continue;
      const Field& exercise = exercises.at(entry.exercise);
      if (!entry.points) entry.points = exercise.at("points").amount();
      if (entry.key.empty() && exercise.find("key")) entry.key = exercise.at("key").text();
    }
    shown.entries.push_back(std::move(entry));
  }
  return shown;
}

OverrideFile marks_in_results(const fs::path& path) {
  OverrideFile shown;
  const std::string text = bytes_if_any(path);
  if (!has(text, "\"override\":")) return shown;
  for (const Field& result : json_in(path, text).at("results").list()) {
    const auto given = result.find("override");
    if (!given) continue;
    const auto part = [&](std::string_view key) {
      return given->find(key) ? given->at(key).value().text : "";
    };
    shown.entries.push_back({.place = path.string(),
                             .student = std::string(trim(result.at("student").text())),
                             .exercise = result.at("exercise").text(),
                             .score = part("score"),
                             .comment = part("comment"),
                             .points = result.at("points").amount()});
  }
  return shown;
}

// The page comes first, as it also has the stale marks and what each mark was given for.
OverrideFile marks_shown_in(const fs::path& folder) {
  std::optional<OverrideFile> shown = marks_in_report(folder / "report.html");
  return shown ? std::move(*shown) : marks_in_results(folder / "results.json");
}

// Nothing is read from a damaged file. `damage` gets the first cause.
template <class Read>
OverrideFile unless_damaged(std::string_view what, std::string& damage, Read read) {
  try {
    return read();
  } catch (const std::runtime_error& error) {
    if (damage.empty())
      damage = fmt::format("{} cannot be read: {}", what, split(error.what(), '\n')[0]);
    return {};
  }
}

class MarksFile : public Report {
 public:
  MarksFile(const ReportContext& context, Output output)
      : context_(context), output_(std::move(output)) {}

  void add(std::span<const MarkedStudent>) override {}

  void finish(std::vector<Notice>&) override {
    std::vector<std::string> marks, removals;
    for (const OverrideEntry* entry : context_.overrides.entries())
      (entry->is_removal ? removals : marks).push_back("\n" + override_json(*entry));
    JsonObject file;
    file.number("version", 1).raw("overrides", "[" + join(marks, ",") + "\n]");
    if (!removals.empty()) file.list("remove", removals);
    if (!context_.downloads.empty()) file.texts("downloads", context_.downloads);
    output_.write(file.text("title", context_.assignment.title).str() + "\n");
    output_.close();
  }

 private:
  ReportContext context_;
  Output output_;
};

}  // namespace

FolderMarks read_folder_marks(const fs::path& folder) {
  const Manifest manifest(folder);
  const Manifest::State state = manifest.state_of(marks_file_name);
  FolderMarks kept;
  std::set<std::pair<std::string, std::string>> on_file;
  if (state != Manifest::State::absent) {
    OverrideFile file = unless_damaged(marks_file_name, kept.damage,
                                       [&] { return read_overrides(folder / marks_file_name); });
    kept.title = file.title;
    kept.downloads = file.downloads;
    for (OverrideEntry& entry : file.entries) {
      on_file.emplace(entry.student, entry.exercise);
      kept.marks.push_back({std::move(entry)});
    }
    // It is the first file that a run replaces, so an interrupted one may leave older reports.
    const bool is_current = state == Manifest::State::untouched || was_interrupted(folder);
    if (is_current && kept.damage.empty()) return kept;
  }
  const bool was_written = manifest.entries().contains(marks_file_name);
  const std::string why_gone = was_written ? "it is no longer in marks.json" : "";
  OverrideFile shown =
      unless_damaged("the last report", kept.damage, [&] { return marks_shown_in(folder); });
  if (kept.title.empty()) kept.title = shown.title;
  for (OverrideEntry& entry : shown.entries) {
    if (!on_file.contains({entry.student, entry.exercise}))
      kept.marks.push_back({std::move(entry), why_gone});
  }
  return kept;
}

void disown_if_foreign(FolderMarks& kept, const Assignment& assignment,
                       const std::vector<std::string>& keys) {
  if (kept.title.empty() || kept.title == assignment.title) return;
  const bool has_key = std::any_of(kept.marks.begin(), kept.marks.end(),
                                   [](const KeptMark& mark) { return !mark.entry.key.empty(); });
  const auto fits = [&](const KeptMark& mark) {
    // An excuse or an adjustment records no key.
    return mark.entry.is_removal || holds(keys, mark.entry.key) ||
           (mark.entry.key.empty() && has_key);
  };
  if (std::all_of(kept.marks.begin(), kept.marks.end(), fits)) return;
  for (KeptMark& mark : kept.marks)
    mark.why_dropped = "it was given for the assignment " + quote(kept.title);
}

void refuse_if_foreign(const OverrideFile& file, const Assignment& assignment,
                       const std::vector<std::string>& keys) {
  // An entry without a key, such as an excuse, would fit any assignment.
  const auto fits = [&](const OverrideEntry& entry) {
    return (entry.is_removal && !entry.replaces.empty()) || holds(keys, entry.key) ||
           (entry.key.empty() && !entry.fingerprint.empty());
  };
  if (file.title.empty() || file.title == assignment.title ||
      std::all_of(file.entries.begin(), file.entries.end(), fits))
    return;
  throw UsageError(
      fmt::format("{}: its marks are for {}, and this is {}. If you have only renamed the "
                  "assignment, change the title in that file too.",
                  file.path, quote(file.title), quote(assignment.title)));
}

std::string objection_to_dropping(const std::vector<KeptMark>& dropped, std::string_view damage,
                                  const fs::path& folder) {
  constexpr std::size_t most_named = 50;
  if (dropped.empty() && damage.empty()) return {};
  std::string text = dropped.empty()
                         ? fmt::format("marks in {} may be dropped:\n", folder.string())
                         : fmt::format("{} in {} would be dropped:\n",
                                       counted(dropped.size(), "mark"), folder.string());
  if (!damage.empty()) text += fmt::format("  {}\n  Mend that file, or delete it.\n", damage);
  for (const KeptMark& mark : std::span(dropped).first(std::min(dropped.size(), most_named)))
    text += fmt::format("  {} ({})\n", override_in_words(mark.entry), mark.why_dropped);
  if (dropped.size() > most_named)
    text += fmt::format("  and {} more\n", dropped.size() - most_named);
  return text +
         "Put back what is missing, or choose another --out. Marks that the last report shows can "
         "be downloaded there, and passed with --overrides. To drop them, add --force.";
}

std::unique_ptr<Report> make_marks_file(const ReportContext& context, Output output) {
  return std::make_unique<MarksFile>(context, std::move(output));
}

}  // namespace myhill
