#include "grader/feedback/hints.hpp"

#include <fmt/format.h>

#include "core/automata/small_dfa.hpp"
#include "core/diagnosis/closeness.hpp"
#include "core/support/text.hpp"
#include "grader/feedback/brevity.hpp"
#include "grader/feedback/conditions.hpp"
#include "grader/feedback/credit.hpp"
#include "grader/feedback/diagnoses.hpp"

namespace myhill {
namespace {

Message repair_hint(const RegexRepair& repair) {
  constexpr const char* advice[] = {
      ("Check how far each operator reaches here: * applies only to the symbol or bracket just "
       "before it, and union binds last."),
      "Check how often this part may occur.", "Check how the pieces of this part are joined.",
      "Check this symbol.", "Check whether a piece is missing or left over here."};
  return {"repair",
          fmt::format("Hint: one change would make this right. {}",
                      advice[static_cast<std::size_t>(repair.of)]),
          repair.place};
}

std::optional<Message> shape_hint(const Difference& difference,
                                  const std::optional<Closeness>& closeness) {
  if (closeness && closeness->wrong_words == 1 && difference.first_word().empty())
    return Message{"only-empty-word", "Hint: only the empty word is judged wrongly."};
  if (closeness && closeness->is_complement)
    return Message{"complement", "Hint: this is exactly the complement of the language."};
  if (closeness && closeness->is_reverse)
    return Message{"reverse", "Hint: this has exactly the language's words, written backwards."};
  if (closeness && closeness->wrong_words) {
    return Message{"finitely-many", *closeness->wrong_words > 1'000'000
                                        ? "Hint: only finitely many words are judged wrongly."
                                        : fmt::format("Hint: only {} {} judged wrongly.",
                                                      counted(*closeness->wrong_words, "word"),
                                                      *closeness->wrong_words == 1 ? "is" : "are")};
  }
  if (!difference.decided() || (difference.missing.word && difference.extra.word))
    return std::nullopt;
  if (closeness && closeness->is_trivial) {
    return difference.missing.word
               ? Message{"too-strict", "Hint: this is too strict. It takes no word at all."}
               : Message{"too-loose", "Hint: this is too loose. It takes every word there is."};
  }
  return difference.missing.word
             ? Message{"too-strict",
                       "Hint: this is too strict. Every word it takes is right, but it misses "
                       "some."}
             : Message{
                   "too-loose",
                   "Hint: this is too loose. It takes every word of the language, and others too."};
}

Miss miss_of(const WrongAnswer& answer, bool is_one_slip, const Target& target,
             const Exercise& exercise) {
  Miss miss{answer.nfa,
            answer.machine != nullptr && !nondeterminism(*answer.machine, exercise.alphabet),
            is_one_slip};
  try {
    Budget budget(exercise.limits.work / 10);
    miss.given = quick_minimal_dfa(answer.nfa, budget);
    miss.wanted = target.minimal(budget);
  } catch (const LimitReached&) {
    // The hints and the credit that need no DFA are still given.
  }
  return miss;
}

std::optional<Closeness> closeness_of(const Miss& miss, const Difference& difference,
                                      const Limits& limits) {
  if (!miss.wanted || !miss.given) return std::nullopt;
  const Dfa &wanted = *miss.wanted, &given = *miss.given;
  return within_limits<Closeness>(
      limits, [&](Budget& budget) { return measure_closeness(wanted, given, difference, budget); });
}

// They go into the message that gives the word, so that the two are read as one thing.
void add_conditions(Result& result, const Difference& difference, const Exercise& exercise) {
  if (!exercise.language.condition) return;
  Budget budget(exercise.limits.work / 10);
  for (Message& message : result.messages) {
    if (!is_one_of(message.code, {"accepts-too-little", "accepts-too-much"})) continue;
    const Witness& witness =
        message.code == "accepts-too-much" ? difference.extra : difference.missing;
    const std::string facts =
        explain_conditions(*exercise.language.condition, *witness.word, exercise.alphabet, budget);
    if (!facts.empty()) message.text += " " + facts;
  }
}

}  // namespace

Message repair_hint(const AutomatonRepair& repair, const Machine& machine,
                    const Alphabet& alphabet) {
  const std::string state = quote(machine.names[repair.state]);
  const std::string where =
      repair.of == AutomatonRepair::Of::acceptance
          ? fmt::format("whether state {} should accept", state)
      : repair.of == AutomatonRepair::Of::start
          ? "where the automaton starts"
          : fmt::format("what state {} does on {}", state,
                        repair.symbol == epsilon ? "ε" : quote(alphabet.name(repair.symbol)));
  const Span place =
      repair.edge ? machine.edge_places[*repair.edge] : machine.state_places[repair.state];
  return {"repair", fmt::format("Hint: one change would make this right. Check {}.", where),
          if_placed(place)};
}

std::optional<Message> find_repair_hint(const WrongAnswer& answer, const Target& target,
                                        const Exercise& exercise) {
  Budget budget(exercise.limits.work / 10);
  if (answer.regex != nullptr) {
    const auto repair = find_repair(target, *answer.regex, budget);
    return repair ? std::optional(repair_hint(*repair)) : std::nullopt;
  }
  std::optional<Message> hint;
  search_repairs(target, answer.nfa, answer.machine->named_states(),
                 exercise.traits.is_deterministic, budget, [&](const AutomatonRepair& repair) {
                   if (answer.allows_empty_moves || !repair.repaired.find_empty_move())
                     hint = repair_hint(repair, *answer.machine, exercise.alphabet);
                   return hint.has_value();
                 });
  return hint;
}

void diagnose(Result& result, const WrongAnswer& answer, const Target& target,
              const Exercise& exercise) {
  Budget budget(exercise.limits.work / 10);
  const Alphabet& alphabet = exercise.alphabet;
  const Word& word = answer.difference.first_word();
  try {
    if (answer.regex != nullptr)
      return explain_fault(result, diagnose_regex(target, *answer.regex, word, budget),
                           *answer.regex, alphabet);
    const Machine& machine = *answer.machine;
    explain_fault(result,
                  nondeterminism(machine, alphabet)
                      ? diagnose_nfa(target, answer.nfa, machine.named_states(), word, budget)
                      : diagnose_dfa(target, answer.nfa, word, budget),
                  machine, alphabet);
  } catch (const LimitReached&) {
    // The counterexample stands alone.
  }
}

void advise(Result& result, const WrongAnswer& answer, const Target& target,
            const Exercise& exercise) {
  const Options& options = exercise.options;
  const std::optional<Message> repair = find_repair_hint(answer, target, exercise);
  const Miss miss = miss_of(answer, repair.has_value(), target, exercise);
  if (options.feedback == FeedbackLevel::hint) {
    if (repair) result.messages.push_back(*repair);
    if (answer.has_one_target) diagnose(result, answer, target, exercise);
    try {
      add_conditions(result, answer.difference, exercise);
    } catch (const LimitReached&) {
      // The word is given without them.
    }
    if (const auto shape =
            shape_hint(answer.difference, closeness_of(miss, answer.difference, exercise.limits)))
      result.messages.push_back(*shape);
    set_aside_all_but_three(result);
  }
  if (options.partial_credit) credit_language(result, miss, target, exercise.limits);
}

}  // namespace myhill
