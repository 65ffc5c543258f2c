#include "grader/spec/grade.hpp"

#include <fmt/core.h>

#include <cmath>

#include "core/support/text.hpp"

namespace myhill {
namespace {

void apply_known_mistakes(Result& result, const Exercise& exercise, std::string_view answer) {
  for (const KeyAnswer& mistake : exercise.mistakes) {
    if (mistake.hint.empty() && !mistake.credit) continue;
    try {
      if (!exercise.checker->is_same_answer(answer, mistake.text)) continue;
    } catch (const std::runtime_error&) {
      continue;  // `verify` reports a mistake that cannot be read
    }
    if (!mistake.hint.empty()) result.say("hint", "Hint: " + mistake.hint);
    if (mistake.credit) {
      std::erase_if(result.messages,
                    [](const Message& message) { return message.code == "partial-credit"; });
      (result.suggestion ? result.suggestion->credit : result.credit) = *mistake.credit;
      result.say("partial-credit",
                 fmt::format("Partial credit: {:.0f}%, as the instructor set for this mistake.",
                             100 * *mistake.credit));
    }
    return;
  }
}

void keep_only_verdict(Result& result) {
  result.should_accept = result.should_reject = {};
  if (result.likely_verdict() != Verdict::incorrect) return;
  result.details.clear();
  std::erase_if(result.messages, [](const Message& message) {
    return !is_one_of(message.code, {"doubt", "reading", "partial-credit"});
  });
  if (!result.suggestion)
    result.messages.insert(result.messages.begin(), {"incorrect", "This answer is not correct."});
}

double score_for(Verdict verdict, double credit, const Exercise& exercise) {
  return verdict == Verdict::correct ? exercise.points
                                     : std::round(exercise.points * credit * 1e4) / 1e4;
}

}  // namespace

Result grade_in_full(const Exercise& exercise, std::string_view answer) {
  if (trim(answer).empty())
    return Result::with_message(Verdict::missing, "no-answer", "No answer was given.");
  try {
    if (answer.size() > exercise.limits.answer_bytes)
      exceed("the answer is too long", "answer_bytes", exercise.limits.answer_bytes);
    Result result = exercise.checker->check(answer);
    if (result.likely_verdict() == Verdict::incorrect)
      apply_known_mistakes(result, exercise, answer);
    return result;
  } catch (const std::exception&) {
    return result_of_current_exception();
  }
}

Result grade_answer(const Exercise& exercise, std::string_view answer) {
  Result result = grade_in_full(exercise, answer);
  if (exercise.options.feedback == FeedbackLevel::verdict) keep_only_verdict(result);
  return result;
}

std::optional<double> score_of(const Result& result, const Exercise& exercise) {
  if (result.verdict == Verdict::undecided) return std::nullopt;
  return score_for(result.verdict, result.credit, exercise);
}

double score_of(const Suggestion& suggestion, const Exercise& exercise) {
  return score_for(suggestion.verdict, suggestion.credit, exercise);
}

}  // namespace myhill
