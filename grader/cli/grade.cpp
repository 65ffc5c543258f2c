#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/cli/progress.hpp"
#include "grader/grading/key_digest.hpp"
#include "grader/grading/overrides.hpp"
#include "grader/intake/intake.hpp"
#include "grader/report/gradebook.hpp"
#include "grader/report/kept_marks.hpp"
#include "grader/report/ledger.hpp"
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

ClassInput read_input(const Assignment& assignment, const Arguments& arguments) {
  IntakeOptions options{
      .sheet = {arguments.text("--id-column"), arguments.all("--column"), attempt_from(arguments)},
      .layout = arguments.all("--layout"),
      .jobs = jobs_from(arguments),
      .command = command_line(arguments)};
  const std::vector<std::string>& submissions = arguments.all("SUBMISSIONS");
  for (const char* name :
       {"--out", "--roster", "--overrides", "--canvas-gradebook", "--moodle-worksheet"}) {
    // A sheet of answers may be its own roster, and a worksheet may hold the text that was typed.
    if (arguments.has(name) && !holds(submissions, arguments.text(name)))
      options.excluded.emplace_back(arguments.text(name));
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
                        std::optional<StagedFolder>& folder) {
  const std::filesystem::path out = arguments.text("--out");
  const std::filesystem::path file = arguments.text("--overrides");
  const bool has_out = arguments.has("--out");
  const bool has_file = arguments.has("--overrides");
  std::vector<std::string> keys =
      has_out || has_file ? key_digests(assignment) : std::vector<std::string>{};
  FolderMarks kept = has_out ? read_folder_marks(out) : FolderMarks{};
  // Naming the folder's own marks only says that they are this assignment's.
  const bool names_kept = has_out && has_file &&
                          real_path(file) == real_path(out / marks_file_name) &&
                          std::filesystem::exists(file);
  if (!names_kept) disown_if_foreign(kept, assignment, keys);
  Overrides overrides(has_file && !names_kept ? read_overrides(file) : OverrideFile{}, kept.marks,
                      assignment, std::move(keys), input);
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
  reports.push_back(make_moodle_feedback_zip(context, folder));
  reports.push_back(make_marks_file(context, folder.create(marks_file_name)));
  reports.push_back(make_grades_csv(context, folder.create("grades.csv")));
  reports.push_back(make_feedback_files(context, folder));
  reports.push_back(make_class_report(context, folder.create("report.html")));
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
  for (std::size_t i = 0; i < std::min(notices.size(), most_shown); ++i) warn(notices[i].text);
  if (notices.size() > most_shown)
    warn(fmt::format("and {} more notices, all of which are in the JSON results",
                     notices.size() - most_shown));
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
  ClassInput input = read_input(assignment, arguments);
  Progress progress;
  // It locks the folder, so no other run changes the marks between their reading and their writing.
  std::optional<StagedFolder> folder;
  if (arguments.has("--out") && !arguments.has("--dry-run")) {
    folder.emplace(arguments.text("--out"), inputs_of(assignment, arguments),
                   arguments.has("--force"));
  }
  Overrides overrides = overrides_for(assignment, input, arguments, folder);
  const ReportContext context{assignment, input, overrides, jobs_from(arguments)};
  if (arguments.has("--dry-run")) return run_dry(context, arguments, input.notices);

  std::vector<std::unique_ptr<Report>> reports;
  if (folder) reports = file_reports(context, arguments, *folder);
  if (arguments.text("--format") != "json") {
    reports.push_back(make_summary_report(context, Output::standard()));
  } else if (!folder) {
    reports.push_back(make_json_report(context, Output::standard()));
  }

  const BatchOptions options{
      .jobs = context.jobs,
      .attempt = attempt_from(arguments),
      .invalid_scores_zero = arguments.text("--invalid") == "zero",
      .progress = [&](std::size_t done, std::size_t total) { progress.update(done, total); }};
  grade_class(assignment, input.submissions, options, [&](std::span<MarkedStudent> students) {
    Progress::stop_if_interrupted();
    overrides.apply(students);
    for (const auto& report : reports) report->add(students);
  });
  progress.clear();
  for (const auto& report : reports) report->finish(input.notices);
  Progress::stop_if_interrupted();
  for (const std::string& remark : folder ? folder->commit() : std::vector<std::string>{})
    warn(remark);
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
       {"--overrides", Takes::one,
        "Apply an instructor's marks and comments, which --out then keeps", "FILE"},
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
