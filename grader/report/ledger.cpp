#include "grader/report/ledger.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

std::vector<std::string> students_of(const LedgerEntry& file, const ClassInput& input) {
  std::vector<std::string> ids;
  ids.reserve(file.students.size());
  for (const std::uint32_t student : file.students)
    ids.push_back(input.submissions[student].who.student);
  return ids;
}

std::vector<std::string> exercises_of(const LedgerEntry& file, const Assignment& assignment) {
  std::vector<std::string> ids;
  ids.reserve(file.exercises.size());
  for (const std::uint32_t exercise : file.exercises)
    ids.push_back(assignment.exercises[exercise]->id);
  return ids;
}

std::string student_line(const Submission& submission, const Assignment& assignment) {
  const Identity& who = submission.who;
  std::vector<std::string> answered;
  for (const Answer& answer : submission.answers) {
    const std::string& id = assignment.exercises[answer.exercise]->id;
    if (!answer.is_fallback && (answered.empty() || answered.back() != id)) answered.push_back(id);
  }
  return fmt::format("{}{}: {}", who.student,
                     who.name.empty() || who.name == who.student ? "" : " (" + who.name + ")",
                     submission.is_absent ? "absent"
                     : answered.empty()   ? "no answers"
                                          : join(answered, ", "));
}

std::string file_line(const LedgerEntry& file, const ReportContext& context) {
  constexpr std::size_t most_named = 8;
  if (!file.unused.empty()) return fmt::format("{} is not used: {}", file.path, file.unused);
  return fmt::format(
      "{} → {}: {}", file.path,
      file.students.size() > most_named ? counted(file.students.size(), "student")
                                        : join(students_of(file, context.input), ", "),
      file.exercises.empty() ? "no answers" : join(exercises_of(file, context.assignment), ", "));
}

}  // namespace

std::string ledger_summary(const ClassInput& input) {
  constexpr std::size_t most_patterns = 4;
  std::vector<std::string> patterns = input.layout;
  if (patterns.size() > most_patterns) {
    patterns.resize(most_patterns);
    patterns.back() = fmt::format("{} more", input.layout.size() - most_patterns + 1);
  }
  const auto unused = static_cast<std::size_t>(
      std::count_if(input.files.begin(), input.files.end(),
                    [](const LedgerEntry& file) { return !file.unused.empty(); }));
  return fmt::format("Layout: {}\nFiles: {} used, {} unused\n",
                     patterns.empty() ? "none was found" : one_line(join(patterns, " and ")),
                     input.files.size() - unused, unused);
}

std::string ledger_text(const ReportContext& context) {
  const ClassInput& input = context.input;
  std::string text =
      fmt::format("{}: {}\n{}\nStudents\n", context.assignment.title,
                  counted(input.submissions.size(), "student"), ledger_summary(input));
  for (const Submission& submission : input.submissions)
    text += fmt::format("  {}\n", one_line(student_line(submission, context.assignment)));
  text += "\nFiles\n";
  for (const LedgerEntry& file : input.files)
    text += fmt::format("  {}\n", one_line(file_line(file, context)));
  return printable(text + "\nNothing was graded or written.\n");
}

void write_ledger_json(const ReportContext& context, Output& output) {
  const std::string layout = JsonObject().texts("layout", context.input.layout).str();
  output.write(layout.substr(1, layout.size() - 2) + R"(, "files": [)");
  for (const LedgerEntry& file : context.input.files) {
    JsonObject entry;
    entry.text("path", file.path);
    if (file.unused.empty()) {
      entry.texts("students", students_of(file, context.input))
          .texts("exercises", exercises_of(file, context.assignment));
    } else {
      entry.text("unused", file.unused);
    }
    output.write((&file == context.input.files.data() ? "\n" : ",\n") + entry.str());
  }
  output.write("]");
}

}  // namespace myhill
