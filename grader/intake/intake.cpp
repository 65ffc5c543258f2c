#include "grader/intake/intake.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/assign.hpp"
#include "grader/intake/layout/student_files.hpp"

namespace myhill {
namespace {

std::vector<InputFile> read_files(const Assignment& assignment,
                                  const std::vector<std::string>& paths,
                                  std::vector<std::filesystem::path> excluded,
                                  ScanStore* scans = nullptr) {
  excluded.insert(excluded.end(), assignment.files.begin(), assignment.files.end());
  return read_trees(paths, {assignment.limits, std::move(excluded), scans});
}

void note_unread_parts(std::span<const InputFile> files, Register& class_register) {
  bool has_noted_a_name = false;
  for (const InputFile& file : files) {
    if (file.type != InputFile::Type::file) continue;
    for (const std::string& sheet : file.hidden_sheets)
      class_register.notice(
          {"hidden-sheet",
           fmt::format("{}: the hidden sheet {} was not used.", file.shown, quote(sheet)),
           file.shown});
    if (!file.encoding_fault.empty())
      class_register.notice(
          {"legacy-encoding", fmt::format("{}: {}", file.shown, file.encoding_fault), file.shown});
    if (has(file.shown, undecoded_mark) && !std::exchange(has_noted_a_name, true))
      class_register.notice(
          {"legacy-encoding",
           fmt::format(
               "names such as {} are not UTF-8. Name their encoding, as in --encoding cp850.",
               file.shown),
           file.shown});
  }
}

// Gives the layout in words. Nothing else of the stages outlives this.
std::vector<std::string> run_stages(std::span<InputFile> files, const IntakeOptions& options,
                                    const IntakeContext& context) {
  const Classification classified = classify(files, options.layout, context);
  std::vector<std::string> patterns = options.layout;
  std::erase_if(patterns, platform_called);
  if (patterns.size() < options.layout.size() && classified.platforms.empty())
    throw UsageError("no file is named as in a download from the platform that --layout gives.");
  const Layout layout = choose_layout(patterns, classified.files, context, options.command);
  note_unread_parts(files, context.class_register);
  assign_files(classified.files, layout, context);
  std::vector<std::string> words;
  for (const std::string& platform : classified.platforms) words.push_back(download_of(platform));
  words.insert(words.end(), layout.patterns.begin(), layout.patterns.end());
  for (const Classified& each : classified.files) {
    const char* kind = each.role == Classified::Role::sheet ? "a sheet" : "a list of submissions";
    if (each.names_its_students() && !holds(words, kind)) words.emplace_back(kind);
  }
  return words;
}

}  // namespace

ClassInput read_class_files(const Assignment& assignment, std::vector<InputFile> files,
                            const IntakeOptions& options) {
  Register class_register(assignment, files, options.roster);
  const ExerciseMatcher matcher(assignment);
  std::vector<std::string> layout = run_stages(
      files, options, {matcher, options.roster, options.sheet, class_register, options.jobs});
  ClassInput input = class_register.finish();
  input.layout = std::move(layout);
  return input;
}

ClassInput read_class(const Assignment& assignment, const std::vector<std::string>& paths,
                      const IntakeOptions& options) {
  ClassInput input = read_class_files(
      assignment, read_files(assignment, paths, options.excluded, options.scans), options);
  const auto is_absent = [](const Submission& submission) { return submission.is_absent; };
  if (std::all_of(input.submissions.begin(), input.submissions.end(), is_absent))
    input.notices.push_back({"no-submissions", fmt::format("no submissions were found in {}.",
                                                           abridge(join(paths, ", "), 200))});
  return input;
}

ClassInput read_one_student(const Assignment& assignment, const std::vector<std::string>& paths,
                            Submission typed) {
  std::vector<InputFile> files = read_files(assignment, paths, {});
  const IntakeOptions options;
  Register class_register(assignment, files, options.roster);
  const ExerciseMatcher matcher(assignment);
  const IntakeContext context{matcher, options.roster, options.sheet, class_register, 1};
  const Classification classified = classify(files, {"{exercise}.*"}, context);
  note_unread_parts(files, class_register);
  std::vector<OwnedFile> owned;
  for (const Classified& each : classified.files) {
    if (each.role == Classified::Role::nothing) {
      class_register.leave_unused(*each.file, each.file->why_clutter);
    } else {
      owned.push_back({&each, {typed.who, true, paths[0]}, exercise_below(each, 0, matcher)});
    }
  }
  read_student_files(owned, context);
  class_register.add(std::move(typed), nullptr);
  return class_register.finish();
}

}  // namespace myhill
