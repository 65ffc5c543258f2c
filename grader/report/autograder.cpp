#include "grader/report/autograder.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/report/feedback.hpp"

namespace myhill {
namespace {

// PrairieLearn fails a job whose results pass 1 MiB.
constexpr std::size_t longest_output = 4000;

std::string output_of(const Mark& mark) {
  const std::string waits =
      mark.score() ? "" : "This counts as 0 until course staff have looked at it.\n";
  return abridge(message_lines(mark, "") + waits, longest_output);
}

// PrairieLearn puts a message or an output into its page without escaping it.
std::string without_tags(std::string_view text) { return replace_all(text, "<", "＜"); }

std::string name_of_test(const Exercise& exercise) {
  return exercise.title == exercise.id ? exercise.id : exercise.id + ": " + exercise.title;
}

}  // namespace

std::string gradescope_results(const MarkedStudent& student, const std::vector<Notice>& notices) {
  std::vector<std::string> tests;
  std::string remarks;
  for (const Mark& mark : student.marks) {
    tests.push_back(
        JsonObject()
            .text("name", name_of_test(*mark.exercise))
            .number("score", mark.score().value_or(0))
            .number("max_score", mark.exercise->points)
            .text("status", mark.result->verdict == Verdict::correct ? "passed" : "failed")
            .text("output", output_of(mark))
            .texts("tags", {std::string(name_of(mark.result->verdict))})
            .str());
    if (!mark.score())
      remarks +=
          fmt::format("{} is undecided. Ask course staff to look at it.\n", mark.exercise->id);
  }
  for (const Notice& notice : notices) remarks += notice.text + "\n";
  // The default for the top-level output would render HTML.
  return JsonObject()
             .number("score", student.total())
             .text("output", abridge(printable(remarks), longest_output))
             .text("output_format", "text")
             .text("test_output_format", "text")
             .text("test_name_format", "text")
             .list("tests", tests)
             .str() +
         "\n";
}

std::string prairielearn_results(const MarkedStudent& student) {
  std::vector<std::string> tests, causes;
  std::string details;
  double points = 0;
  bool any_read = false;
  for (const Mark& mark : student.marks) {
    points += mark.exercise->points;
    const bool read =
        mark.result->verdict == Verdict::correct || mark.result->verdict == Verdict::incorrect;
    any_read |= read;
    if (!read) {
      const std::string lines = message_lines(mark, "");
      causes.push_back(abridge(lines.substr(0, lines.find('\n')), longest_output));
      details += abridge(lines, longest_output);
    }
    tests.push_back(JsonObject()
                        .text("name", name_of_test(*mark.exercise))
                        .number("points", mark.score().value_or(0))
                        .number("max_points", mark.exercise->points)
                        .text("output", without_tags(output_of(mark)))
                        .str());
  }
  // This costs the student no attempt. Only the message keeps its spacing, which a caret needs.
  if (!any_read || !student.is_settled())
    return JsonObject()
               .flag("gradable", false)
               .texts("format_errors", causes)
               .text("message", without_tags(details))
               .str() +
           "\n";
  return JsonObject()
             .flag("gradable", true)
             .number("score",
                     points > 0 ? student.total() / points
                     : causes.empty() && student.marks[0].result->verdict == Verdict::correct ? 1
                                                                                              : 0)
             .list("tests", tests)
             .str() +
         "\n";
}

}  // namespace myhill
