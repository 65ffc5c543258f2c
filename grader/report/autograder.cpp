#include "grader/report/autograder.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/report/feedback.hpp"
#include "grader/spec/other_variants.hpp"

namespace myhill {
namespace {

// PrairieLearn fails a job whose results pass 1 MiB.
constexpr std::size_t longest_output = 4000;

bool is_undecided(const Mark& mark) { return mark.result->verdict == Verdict::undecided; }

bool is_handed_in(const Mark& mark) { return mark.result->verdict == Verdict::handed_in; }

// Course staff give the points for a reason on the platform.
double answer_score(const Mark& mark) { return mark.scores().answer.value_or(0); }

double answers_total(const MarkedStudent& student) {
  double sum = 0;
  for (const Mark& mark : student.marks) sum += answer_score(mark);
  return sum;
}

std::string reason_waits(const Exercise& exercise) {
  return fmt::format("Not marked yet: course staff will give your reason up to {}.\n",
                     points_in_words(exercise.reason_points.value_or(0)));
}

bool waits_for_staff(const Mark& mark) {
  return is_undecided(mark) || is_handed_in(mark) || is_for_staff(*mark.exercise);
}

std::string output_of(const Mark& mark) {
  const std::string waits =
      is_handed_in(mark) ? "Handed in. Whether it is right is decided when the class is marked.\n"
      : waits_for_staff(mark) ? fmt::format("Not marked yet: course staff will give it up to {}.\n",
                                            points_in_words(mark.exercise->points))
                              : "";
  return abridge(waits + message_lines(mark, ""), longest_output);
}

// The same for every wrong answer, whatever it earns.
Mark without_partial_credit(Mark mark) {
  if (!has_secret_score(*mark.exercise) || mark.result->likely_verdict() == Verdict::correct)
    return mark;
  Result result = *mark.result;
  // Whether two answers earn the same would tell as much.
  if (mark.attempts.size() > 1)
    result = Result::with_message(Verdict::undecided, "several-answers",
                                  "There are several answers. Hand in only one.");
  result.unsay("partial-credit");
  result.credit = 0;
  result.suggestion.reset();
  mark.result = std::make_shared<const Result>(std::move(result));
  return mark;
}

// What uses no attempt must not show whether the answer is right.
Mark with_only_doubts(Mark mark) {
  if (!mark.result->suggestion) return mark;
  Result result = *mark.result;
  result.suggestion.reset();
  std::erase_if(result.messages, [](const Message& message) { return message.code != "doubt"; });
  mark.result = std::make_shared<const Result>(std::move(result));
  return mark;
}

// PrairieLearn puts a message or an output into its page without escaping it.
std::string without_tags(std::string_view text) { return replace_all(text, "<", "＜"); }

// Gradescope's only statuses are passed and failed, and a score below the maximum means failed. So
// what waits for a person has neither a status nor a score.
std::string gradescope_test(const Mark& mark, const std::string& name, bool has_score,
                            std::string_view visibility) {
  JsonObject test;
  test.text("name", name);
  if (!waits_for_staff(mark)) {
    if (has_score && !mark.exercise->keyless)
      test.number("score", answer_score(mark))
          .number("max_score", mark.exercise->is_bonus ? 0 : mark.exercise->points);
    test.text("status", mark.result->verdict == Verdict::correct ? "passed" : "failed");
  }
  return test.text("output", output_of(mark))
      .texts("tags", {std::string(name_of(mark.result->verdict))})
      .text("visibility", visibility)
      .str();
}

}  // namespace

bool is_for_staff(const Exercise& exercise) {
  return exercise.checker->marks() == Checker::Marks::by_a_person || exercise.key_in_doubt;
}

bool has_secret_score(const Exercise& exercise) {
  const auto earns_credit = [](const KeyAnswer& mistake) { return mistake.credit.value_or(0) > 0; };
  return exercise.options.feedback == FeedbackLevel::verdict && !is_for_staff(exercise) &&
         (exercise.options.partial_credit ||
          std::any_of(exercise.mistakes.begin(), exercise.mistakes.end(), earns_credit));
}

std::string gradescope_results(const MarkedStudent& student, const std::vector<Notice>& notices) {
  std::vector<std::string> tests;
  std::string remarks;
  for (const Mark& mark : student.marks) {
    const Exercise& exercise = *mark.exercise;
    const Mark shown = without_partial_credit(mark);
    const std::string name = full_title(exercise);
    tests.push_back(gradescope_test(shown, name, !has_secret_score(exercise), "visible"));
    // While a test is held back, so is the total. An extension may outlast the due date.
    if (has_secret_score(exercise))
      tests.push_back(gradescope_test(mark, name + " (score)", true, "after_published"));
    if (exercise.reason_points && !mark.scores().reason) {
      tests.push_back(JsonObject()
                          .text("name", name + " (reason)")
                          .text("output", reason_waits(exercise))
                          .text("visibility", "visible")
                          .str());
    }
    if (waits_for_staff(shown))
      remarks += fmt::format(
          "{} is for course staff to mark, and is not in the autograder's score.\n", exercise.id);
  }
  for (const Notice& notice : notices) remarks += notice.text + "\n";
  // The default for the top-level output would render HTML.
  return JsonObject()
             .number("score", answers_total(student))
             .text("output", abridge(printable(remarks), longest_output))
             .text("output_format", "text")
             .text("test_output_format", "text")
             .text("test_name_format", "text")
             .text("visibility", "visible")
             .text("stdout_visibility", "hidden")
             .list("tests", tests)
             .str() +
         "\n";
}

std::string prairielearn_results(const MarkedStudent& student, bool is_single_attempt) {
  std::vector<std::string> tests, causes;
  std::string details;
  double points = 0;
  bool any_read = false;
  bool is_held_back = false;
  for (const Mark& full : student.marks) {
    const Mark mark = with_only_doubts(without_partial_credit(full));
    points += mark.exercise->points;
    if (has_secret_score(*mark.exercise) && !is_single_attempt &&
        mark.result->verdict == Verdict::incorrect) {
      is_held_back = true;
      causes.emplace_back("This answer is not correct. Course staff will give any partial credit.");
    }
    // Some doubts hold up only a wrong answer, so a free try would tell that it is wrong.
    // Where there are only a few possible answers, most wrong ones are right for another variant.
    const bool is_a_guess =
        is_right_for_another(*full.result) && !mark.exercise->traits.describes_target;
    const bool uses_attempt = (is_single_attempt || is_a_guess) && full.result->suggestion;
    is_held_back |= (is_undecided(mark) && !uses_attempt) || is_handed_in(mark);
    const bool read = uses_attempt || mark.result->verdict == Verdict::correct ||
                      mark.result->verdict == Verdict::incorrect;
    any_read |= read;
    if (!read) {
      const std::string lines = is_handed_in(mark) ? output_of(mark) : message_lines(mark, "");
      causes.push_back(abridge(lines.substr(0, lines.find('\n')), longest_output));
      details += abridge(lines, longest_output);
    }
    tests.push_back(
        JsonObject()
            .text("name", full_title(*mark.exercise))
            .number("points", answer_score(full))
            .number("max_points", mark.exercise->points)
            .text("output", without_tags(output_of(mark)) +
                                (mark.exercise->reason_points ? reason_waits(*mark.exercise) : ""))
            .str());
  }
  // This costs the student no attempt. Only the message keeps its spacing, which a caret needs.
  if (!any_read || is_held_back)
    return JsonObject()
               .flag("gradable", false)
               .texts("format_errors", causes)
               .text("message", without_tags(details))
               .str() +
           "\n";
  return JsonObject()
             .flag("gradable", true)
             .number("score",
                     points > 0 ? answers_total(student) / points
                     : causes.empty() && student.marks[0].result->verdict == Verdict::correct ? 1
                                                                                              : 0)
             .list("tests", tests)
             .str() +
         "\n";
}

}  // namespace myhill
