#include "grader/spec/plain_answers.hpp"

#include "core/automata/product_search.hpp"
#include "core/automata/small_dfa.hpp"
#include "core/support/text.hpp"
#include "grader/feedback/counterexamples.hpp"

namespace myhill {

PlainAnswers::PlainAnswers(const Exercise& exercise)
    : exercise_(exercise),
      target_(*exercise.checker->target()),
      reader_(exercise.alphabet, exercise.options.plus, exercise.limits) {}

std::optional<Result> PlainAnswers::check(std::string_view answer) const {
  const std::optional<Difference> difference = compared(answer);
  if (!difference || (difference->differs() && exercise_.options.wants_advice()))
    return std::nullopt;
  const bool shows_reading = difference->differs() && has(answer, "+");
  Regex regex;
  if (shows_reading && (may_be_right_with_union(answer) || !reader_.read(answer, regex)))
    return std::nullopt;
  Result result = result_of_difference(*difference, exercise_.alphabet, nullptr);
  if (shows_reading) result.say("reading", "Read as: " + show_reading(regex, exercise_.alphabet));
  return result;
}

std::optional<Dfa> PlainAnswers::language(std::string_view answer) const {
  Regex regex;
  if (!reader_.read(answer, regex)) return std::nullopt;
  return small_minimal_dfa(to_nfa(regex, exercise_.alphabet.size()));
}

std::optional<Difference> PlainAnswers::compared(std::string_view answer) const {
  constexpr std::uint64_t allowance = 20'000;
  // A lower limit might stop the full check, and a result must not depend on the way taken.
  constexpr std::uint64_t least_work = 50 * allowance;
  PositionNfa nfa;
  if (!target_.small_dfa() || exercise_.limits.work < least_work || !reader_.read(answer, nfa))
    return std::nullopt;
  Difference difference;
  try {
    Budget budget(allowance);
    search_product(*target_.small_dfa(), nfa, difference, budget);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
  return difference;
}

bool PlainAnswers::may_be_right_with_union(std::string_view answer) const {
  const std::string other = reader_.with_plus_as_union(answer);
  if (other == answer) return false;
  const std::optional<Difference> difference = compared(other);
  return !difference || !difference->differs();
}

}  // namespace myhill
