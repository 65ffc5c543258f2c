#include "grader/kinds/built_automaton.hpp"

#include "core/automata/operations.hpp"
#include "grader/feedback/brevity.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/credit.hpp"
#include "grader/feedback/hints.hpp"
#include "grader/feedback/settle.hpp"

namespace myhill {

Result BuiltAutomatonChecker::check(std::string_view answer) const {
  const Description description = read_description(answer, options_);
  return settle(
      description.readings(), [&](const Description* read) { return judge(*read); },
      [&](const Description* read) { return read->show(alphabet_); });
}

Result BuiltAutomatonChecker::judge(const Description& description) const {
  if (!description.machine)
    return Result::incorrect("wrong-form",
                             "This is a regex, but the exercise asks for an automaton.");
  const Machine& machine = *description.machine;
  Budget budget(exercise_.limits.work);
  const Difference difference = decide(target_.nfa(), machine.nfa, budget);
  Result result = Result::correct();
  record_difference(result, difference, alphabet_);
  if (difference.equal() && machine.named_states() == machine.nfa.size() &&
      follows_construction(machine.nfa, budget))
    return result;

  result.verdict = Verdict::incorrect;
  result.credit = 0;
  const std::optional<AutomatonRepair> slip = likeliest_slip(machine);
  if (slip) result.messages.push_back(repair_hint(*slip, machine, alphabet_));
  explain_difference(result, difference, alphabet_, &machine);
  if (difference.differs() && exercise_.options.feedback == FeedbackLevel::hint) {
    diagnose(result, {difference, machine.nfa, nullptr, &machine}, target_, exercise_);
    set_aside_all_but_three(result);
  }
  if (difference.equal())
    result.say("not-the-construction",
               "Its language is right, but it does not follow the construction: " +
                   (machine.named_states() < machine.nfa.size()
                        ? "a transition reads several symbols at once."
                        : departure(machine, budget)));
  if (exercise_.options.partial_credit && is_handed_back(machine.nfa, budget)) {
    give_credit(result, 0, "this is the automaton that was given");
  } else if (exercise_.options.partial_credit) {
    give_credit(result,
                slip                 ? one_slip_credit
                : difference.equal() ? wrong_form_credit
                                     : 0,
                slip                 ? "your answer is one change from right"
                : difference.equal() ? "only the language is right"
                                     : "no single change was found that makes your answer right");
  }
  return result;
}

// Several cells may each allow a repair. The slip is the one whose repair leaves no loose ends.
std::optional<AutomatonRepair> BuiltAutomatonChecker::likeliest_slip(const Machine& machine) const {
  Budget budget(exercise_.limits.work / 4);
  std::optional<AutomatonRepair> best;
  std::ptrdiff_t best_rank = -1;
  search_repairs(target_, machine.nfa, machine.named_states(), false, budget,
                 [&](const AutomatonRepair& repair) {
                   if (!follows_construction(repair.repaired, budget)) return false;
                   const std::vector<bool> useful = useful_states(repair.repaired, budget);
                   const bool as_worked = is_as_worked(repair.repaired, machine.nfa);
                   const std::ptrdiff_t rank =
                       2 * std::count(useful.begin(), useful.end(), true) + (as_worked ? 1 : 0);
                   if (rank > best_rank) std::tie(best, best_rank) = std::pair(repair, rank);
                   return best_rank > 2 * static_cast<std::ptrdiff_t>(useful.size());
                 });
  return best;
}

}  // namespace myhill
