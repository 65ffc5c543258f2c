#include "grader/feedback/hints.hpp"

#include <fmt/core.h>

#include "core/repair/closeness.hpp"
#include "core/support/text.hpp"
#include "grader/feedback/credit.hpp"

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
  return difference.missing.word
             ? Message{"too-strict",
                       "Hint: this is too strict. Every word it takes is right, but it misses "
                       "some."}
             : Message{
                   "too-loose",
                   "Hint: this is too loose. It takes every word of the language, and others too."};
}

std::optional<Message> find_repair_hint(const WrongAnswer& answer, const Target& target,
                                        const Exercise& exercise) {
  Budget budget(exercise.limits.work / 10);
  if (answer.regex != nullptr) {
    const auto repair = find_repair(target, *answer.regex, budget);
    return repair ? std::optional(repair_hint(*repair)) : std::nullopt;
  }
  std::optional<Message> hint;
  search_repairs(target, answer.nfa, answer.machine->named_states(), exercise.kind == "dfa", budget,
                 [&](const AutomatonRepair& repair) {
                   if (exercise.options.allows_empty_moves || !repair.repaired.find_empty_move())
                     hint = repair_hint(repair, *answer.machine, exercise.alphabet);
                   return hint.has_value();
                 });
  return hint;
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
          place.end > 0 ? std::optional(place) : std::nullopt};
}

void advise(Result& result, const WrongAnswer& answer, const Target& target,
            const Exercise& exercise) {
  const bool wants_hints = exercise.options.feedback == FeedbackLevel::hint;
  if (!wants_hints && !exercise.options.partial_credit) return;
  std::optional<Closeness> closeness;
  try {
    Budget budget(exercise.limits.work / 10);
    closeness = measure_closeness(target.nfa(), answer.nfa, budget);
  } catch (const LimitReached&) {
    // The hints and the credit that need no DFA are still given.
  }
  const std::optional<Message> repair = find_repair_hint(answer, target, exercise);
  for (const std::optional<Message>& hint : {shape_hint(answer.difference, closeness), repair}) {
    if (hint && wants_hints) result.messages.push_back(*hint);
  }
  if (exercise.options.partial_credit) credit_closeness(result, repair.has_value(), closeness);
}

}  // namespace myhill
