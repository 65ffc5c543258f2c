#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/progress.hpp"
#include "grader/grading/batch.hpp"
#include "grader/grading/key_digest.hpp"
#include "grader/grading/overrides.hpp"
#include "grader/intake/intake.hpp"
#include "grader/report/gradebook.hpp"
#include "grader/report/kept_marks.hpp"
#include "grader/report/ledger.hpp"
#include "grader/report/notices.hpp"
#include "grader/system/files.hpp"
#include "grader/system/loader.hpp"
#include "grader/system/memory.hpp"

namespace myhill {
namespace {

Attempt attempt_from(const Arguments& arguments) {
  const std::string choice = arguments.text("--attempt");
  return choice == "first"  ? Attempt::first
         : choice == "last" ? Attempt::last
         : choice == "best" ? Attempt::best
                            : Attempt::unset;
}

// As a shell takes it.
std::string command_line(const Arguments& arguments) {
  std::string line = "myhill grade";
  for (const std::string& word : arguments.words) {
    const bool is_plain = !word.empty() && std::all_of(word.begin(), word.end(), [](char c) {
      return is_letter(c) || is_digit(c) || holds(std::string_view("-_./=@+:,"), c);
    });
    line += is_plain ? " " + word : " '" + replace_all(word, "'", "'\\''") + "'";
  }
  return line;
}

ClassInput read_input(const Assignment& assignment, const Arguments& arguments, ScanStore* scans) {
  IntakeOptions options{
      .sheet = {arguments.text("--id-column"), arguments.all("--column"), attempt_from(arguments)},
      .layout = arguments.all("--layout"),
      .jobs = jobs_from(arguments),
      .command = command_line(arguments),
      .scans = scans};
  const std::vector<std::string>& submissions = arguments.all("SUBMISSIONS");
  for (const char* name :
       {"--out", "--roster", "--overrides", "--canvas-gradebook", "--moodle-worksheet"}) {
    // A sheet of answers may be its own roster, and a worksheet may hold the text that was typed.
    for (const std::string& path : arguments.all(name)) {
      if (!holds(submissions, path)) options.excluded.emplace_back(path);
    }
  }
  for (const char* name : {"--moodle-worksheet", "--canvas-gradebook"}) {
    if (arguments.has(name)) options.roster.learn_from(read_table(arguments.text(name)));
  }
  if (arguments.has("--roster")) options.roster.enrol(arguments.text("--roster"));
  return read_class(assignment, submissions, options);
}

std::vector<std::filesystem::path> inputs_of(const Assignment& assignment,
                                             const Arguments& arguments) {
  std::vector<std::filesystem::path> inputs(assignment.files.begin(), assignment.files.end());
  for (const char* name :
       {"SUBMISSIONS", "--roster", "--overrides", "--canvas-gradebook", "--moodle-worksheet"})
    inputs.insert(inputs.end(), arguments.all(name).begin(), arguments.all(name).end());
  return inputs;
}

// Without a `folder` to object to the loss of a mark, the run is a dry one or writes no files.
Overrides overrides_for(const Assignment& assignment, ClassInput& input, const Arguments& arguments,
                        std::optional<StagedFolder>& folder, std::vector<std::string>& downloads) {
  const std::filesystem::path out = arguments.text("--out");
  const bool has_out = arguments.has("--out");
  std::vector<std::string> keys = has_out || arguments.has("--overrides")
                                      ? key_digests(assignment)
                                      : std::vector<std::string>{};
  FolderMarks kept = has_out ? read_folder_marks(out) : FolderMarks{};
  downloads = kept.downloads;
  std::vector<OverrideFile> files;
  // Naming the folder's own marks only says that they are this assignment's.
  bool names_kept = false;
  for (const std::string& file : arguments.all("--overrides")) {
    if (has_out && real_path(file) == real_path(out / marks_file_name) &&
        std::filesystem::exists(file)) {
      names_kept = true;
      continue;
    }
    for (const std::string& name : files.emplace_back(read_overrides(file)).downloads) {
      if (!holds(downloads, name)) downloads.push_back(name);
    }
    refuse_if_foreign(files.back(), assignment, keys);
  }
  if (!names_kept) disown_if_foreign(kept, assignment, keys);
  Overrides overrides(files, kept.marks, assignment, std::move(keys), input);
  if (folder) folder->object(objection_to_dropping(overrides.dropped(), kept.damage, out));
  if (folder && kept.damage.empty()) folder->take_over(marks_file_name);
  if (!kept.damage.empty()) input.notices.push_back({"dropped-override", kept.damage});
  for (const KeptMark& mark : overrides.dropped()) {
    input.notices.push_back(
        {"dropped-override",
         fmt::format("the mark {} {} dropped: {}.", override_in_words(mark.entry),
                     folder ? "was" : "would be", mark.why_dropped),
         (out / marks_file_name).string(), mark.entry.student});
  }
  return overrides;
}

std::vector<std::unique_ptr<Report>> file_reports(const ReportContext& context,
                                                  const Arguments& arguments,
                                                  StagedFolder& folder) {
  std::optional<Output> canvas, moodle;
  if (arguments.has("--canvas-gradebook")) canvas = folder.create("canvas-gradebook.csv");
  if (arguments.has("--moodle-worksheet")) moodle = folder.create("moodle-worksheet.csv");
  std::vector<std::unique_ptr<Report>> reports;
  reports.push_back(make_marks_file(context, folder.create(marks_file_name)));
  reports.push_back(make_grades_csv(context, folder.create("grades.csv")));
  reports.push_back(make_pages(context, folder));
  Output results = folder.create("results.json");
  // Before a sheet is judged, as it may be the last run's, passed by mistake.
  folder.require_room();
  // The sheets come first, so that the other reports show their notices.
  if (moodle) {
    reports.insert(
        reports.begin(),
        make_moodle_worksheet(context, arguments.text("--moodle-worksheet"), std::move(*moodle)));
  }
  if (canvas) {
    reports.insert(reports.begin(),
                   make_canvas_gradebook(context, arguments.text("--canvas-gradebook"),
                                         arguments.text("--canvas-column"), std::move(*canvas)));
  }
  if (arguments.text("--format") == "json") results.copy_to(Output::standard());
  reports.push_back(make_json_report(context, std::move(results)));
  return reports;
}

void warn_of(const std::vector<Notice>& notices) {
  constexpr std::size_t most_shown = 200;
  const std::vector<std::string> texts = folded_notices(notices);
  for (std::size_t i = 0; i < std::min(texts.size(), most_shown); ++i) warn(texts[i]);
  if (texts.size() > most_shown)
    warn(fmt::format("and {} more notices, all of which are in the JSON results",
                     texts.size() - most_shown));
}

int run_dry(const ReportContext& context, const Arguments& arguments,
            std::vector<Notice>& notices) {
  if (arguments.text("--format") == "json") {
    make_json_report(context, Output::standard())->finish(notices);
  } else {
    print(ledger_text(context));
  }
  warn_of(notices);
  return 0;
}

int run_grade(const Arguments& arguments) {
  const Assignment assignment =
      with_warnings_shown(load_assignment(arguments.text("ASSIGNMENT"), arguments.all("--limit")));
  if (!arguments.has("--out") && !arguments.has("--dry-run") &&
      (arguments.has("--canvas-gradebook") || arguments.has("--moodle-worksheet"))) {
    throw UsageError("the filled-in sheet needs a folder to go to. Add --out DIR.");
  }
  prefer_large_pages();
  const bool writes = arguments.has("--out") && !arguments.has("--dry-run");
  if (arguments.has("--out") && was_interrupted(arguments.text("--out")))
    warn(
        fmt::format("the last run into {} was stopped halfway, so its files are neither the old "
                    "ones nor the new. Hand nothing out until a run has finished.",
                    arguments.text("--out")));
  ScanStore scans;
  ClassInput& input = kept_until_exit(read_input(assignment, arguments, writes ? &scans : nullptr));
  Progress progress;
  // It locks the folder, so no other run changes the marks between their reading and their writing.
  std::optional<StagedFolder> folder;
  if (writes) {
    folder.emplace(arguments.text("--out"), inputs_of(assignment, arguments),
                   arguments.has("--force"));
  }
  std::vector<std::string> downloads;
  Overrides overrides = overrides_for(assignment, input, arguments, folder, downloads);
  std::vector<Likeness> similar;
  const ReportContext context{assignment,
                              input,
                              overrides,
                              similar,
                              downloads,
                              scans,
                              jobs_from(arguments),
                              arguments.has("--solutions")};
  if (arguments.has("--dry-run")) return run_dry(context, arguments, input.notices);

  std::vector<std::unique_ptr<Report>> reports;
  if (folder) reports = file_reports(context, arguments, *folder);
  if (arguments.text("--format") != "json") {
    reports.push_back(make_summary_report(context, Output::standard()));
  } else if (!folder) {
    reports.push_back(make_json_report(context, Output::standard()));
  }
  std::string changes;
  if (folder) {
    reports.push_back(
        make_change_list(std::filesystem::path(arguments.text("--out")) / "grades.csv", changes));
  }

  Similarity similarity(assignment, input.submissions);
  const BatchOptions options{
      .jobs = context.jobs,
      .attempt = attempt_from(arguments),
      .invalid_scores_zero = arguments.text("--invalid") == "zero",
      .wants_previews = true,
      .progress = [&](std::size_t done, std::size_t total) { progress.update(done, total); }};
  grade_class(assignment, input.submissions, options, [&](std::span<MarkedStudent> students) {
    Progress::stop_if_interrupted();
    similarity.add(students);
    overrides.apply(students);
    for (const auto& report : reports) report->add(students);
  });
  progress.clear();
  similar = similarity.finish(context.jobs);
  for (const auto& report : reports) report->finish(input.notices);
  Progress::stop_if_interrupted();
  for (const std::string& remark : folder ? folder->commit() : std::vector<std::string>{})
    warn(remark);
  if (arguments.text("--format") != "json") {
    print(printable(changes));
  } else if (!changes.empty()) {
    warn(trim(changes));
  }
  warn_of(input.notices);
  return 0;
}

}  // namespace

Command grade_command() {
  return {
      "grade",
      "Grade a class",
      {assignment_parameter(),
       {"SUBMISSIONS", Takes::one_or_more, "Files, folders, archives or a platform's download"},
       {"--out", Takes::one, "Write every report to this folder", "DIR"},
       {"--force", Takes::nothing,
        "Let --out drop marks, and replace files that were edited or are not myhill's"},
       format_parameter(),
       {"--layout", Takes::many,
        "Say whose each file is, as in '{section}/{student}/{exercise}.*' or canvas; may be "
        "repeated",
        "PATTERN"},
       {"--dry-run", Takes::nothing,
        "Show the layout, the students and where each file goes; grade nothing"},
       {"--roster", Takes::one, "List absent students as missing, and name the members of groups",
        "FILE"},
       {"--overrides", Takes::many,
        "Apply a marker's marks and comments, which --out then keeps; may be repeated", "FILE"},
       {"--solutions", Takes::nothing, "Add model solutions to each student's page in --out"},
       {"--invalid",
        Takes::one,
        "Whether an unreadable answer waits for a person or scores 0 (default: wait)",
        "",
        {"wait", "zero"}},
       {"--canvas-gradebook", Takes::one, "Fill in this Canvas gradebook export", "FILE"},
       {"--canvas-column", Takes::one, "Its column for this assignment", "HEADER"},
       {"--moodle-worksheet", Takes::one, "Fill in this Moodle grading worksheet", "FILE"},
       {"--id-column", Takes::one, "The column of a sheet that names the student", "HEADER"},
       {"--column", Takes::many, "Map a sheet's column to an exercise; may be repeated",
        "HEADER=ID"},
       {"--attempt", Takes::one, "Which of several attempts counts", "", {"first", "last", "best"}},
       jobs_parameter(),
       limit_parameter()},
      run_grade};
}

}  // namespace myhill
