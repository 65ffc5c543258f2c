#include "grader/report/feedback.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/report.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

class FeedbackFiles : public Report {
 public:
  FeedbackFiles(const ReportContext& context, StagedFolder& folder)
      : assignment_(context.assignment), folder_(folder) {
    for (const Submission& submission : context.input.submissions)
      folder.announce(file_of(submission));
  }

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      Output file = folder_.create(file_of(*student.submission));
      file.write(feedback_text(assignment_, student));
      file.close(false);
    }
  }

  void finish(std::vector<Notice>&) override {}

 private:
  static std::string file_of(const Submission& submission) {
    return fmt::format("feedback/{}.txt", safe_file_name(submission.who.student));
  }

  const Assignment& assignment_;
  StagedFolder& folder_;
};

std::string_view why_waiting(const Mark& mark) {
  if (mark.stale != nullptr) return "to be marked again: a person must look";
  if (mark.result->verdict == Verdict::invalid) return "could not be read: a person must look";
  if (mark.result->verdict == Verdict::missing) return "no answer was found: a person must look";
  return "undecided: a person must look";
}

}  // namespace

std::string total_in_words(const Assignment& assignment, const MarkedStudent& student) {
  const bool is_settled = student.is_settled();
  if (!is_settled && student.total() == 0) return "not known yet";
  return fmt::format(FMT_COMPILE("{}/{}{}"), format_number(student.total()),
                     format_number(assignment.points()), is_settled ? "" : " so far");
}

std::string feedback_heading(const Mark& mark) {
  const Verdict verdict = mark.result->verdict;
  const std::optional<double> score = mark.score();
  const std::string marks = fmt::format(FMT_COMPILE("{}/{}"), format_number(score.value_or(0)),
                                        format_number(mark.exercise->points));
  const bool overridden = mark.score_by_instructor.has_value();
  const std::string_view state = !score                        ? why_waiting(mark)
                                 : overridden                  ? std::string_view(marks)
                                 : verdict == Verdict::invalid ? "could not be read"
                                 : verdict == Verdict::missing ? "no answer"
                                                               : std::string_view(marks);
  const bool full = verdict == Verdict::correct || (overridden && score == mark.exercise->points);
  return printable(fmt::format(FMT_COMPILE("{} {}  {}"),
                               !score ? "?"
                               : full ? "✓"
                                      : "✗",
                               mark.exercise->id, state));
}

std::string coloured(std::string_view text, Verdict verdict, bool colour) {
  if (!colour) return std::string(text);
  const int shade = verdict == Verdict::correct                                    ? 32
                    : verdict == Verdict::incorrect || verdict == Verdict::invalid ? 31
                                                                                   : 33;
  return fmt::format("\x1B[1;{}m{}\x1B[0m", shade, text);
}

std::string suggested_mark(const Mark& mark) {
  const Suggestion& likely = *mark.result->suggestion;
  return fmt::format("{}, {}/{}", name_of(likely.verdict),
                     format_number(score_of(likely, *mark.exercise)),
                     format_number(mark.exercise->points));
}

std::string message_lines(const Mark& mark, std::string_view indent) {
  if (mark.result->messages.empty() && !mark.result->suggestion) return {};
  std::vector<std::string> entries;
  entries.reserve(mark.result->messages.size());
  std::ptrdiff_t doubts = 0;
  std::optional<Span> last_shown;
  for (const Message& message : mark.result->messages) {
    if (message.is_aside) continue;
    doubts += message.code == "doubt" ? 1 : 0;
    entries.push_back(message.text);
    if (!message.span || mark.answer == nullptr) continue;
    if (message.span == last_shown && message.code == "diagnosis") continue;
    last_shown = message.span;
    const Place place = locate(mark.answer->origin, mark.answer->text, *message.span);
    entries.back() = fmt::format(FMT_COMPILE("{}: {}\n  {}\n  {}"), place.label, message.text,
                                 place.source_line, place.caret);
  }
  // The messages after the doubts hold under the suggested reading.
  if (const auto& likely = mark.result->suggestion) {
    entries.insert(entries.begin() + doubts,
                   fmt::format("Suggestion: {}, if it is read as:\n  {}", suggested_mark(mark),
                               replace_all(likely->reading, "\n", "\n  ")));
  }
  std::string text;
  text.reserve(512);
  for (const std::string& entry : entries) {
    for (const std::string_view line : split(entry, '\n')) text.append(indent).append(line) += '\n';
  }
  return printable(text);
}

std::string feedback_text(const Mark& mark, bool colour) {
  return coloured(feedback_heading(mark), mark.result->verdict, colour) + "\n" +
         message_lines(mark, "  ");
}

std::string feedback_text(const Assignment& assignment, const MarkedStudent& student) {
  std::string text = printable(
      fmt::format("{}: {}\nTotal: {}{}\n", assignment.title, student.submission->who.student,
                  total_in_words(assignment, student),
                  student.is_settled() ? "" : ", as a person must still mark some answers"));
  for (const Mark& mark : student.marks) text += "\n" + feedback_text(mark);
  return text;
}

std::unique_ptr<Report> make_feedback_files(const ReportContext& context, StagedFolder& folder) {
  return std::make_unique<FeedbackFiles>(context, folder);
}

}  // namespace myhill
