#include "grader/feedback/counterexamples.hpp"

#include <fmt/format.h>

#include "core/automata/simulator.hpp"
#include "core/support/text.hpp"

namespace myhill {

std::string describe_run(const Machine& machine, const Word& word, const Alphabet& alphabet) {
  constexpr std::size_t steps_at_each_end = 20;
  Budget budget;
  Simulator simulator(machine.nfa, budget);
  const bool deterministic = !nondeterminism(machine, alphabet);
  const auto name = [&](const StateSet& states) {
    return abridge(deterministic ? machine.names[states[0]] : machine.show_set(states));
  };
  StateSet states = simulator.start();
  std::string run = name(states);
  for (std::size_t i = 0; i < word.size(); ++i) {
    StateSet next = simulator.step(states, word[i]);
    if (next.empty())
      return fmt::format("Its run: {}, which has no transition on {}.", run,
                         quote(alphabet.name(word[i])));
    states = std::move(next);
    if (i < steps_at_each_end || i + steps_at_each_end >= word.size()) {
      run += fmt::format(" -{}→ {}", alphabet.name(word[i]), name(states));
    } else if (i == steps_at_each_end) {
      run += " …";
    }
  }
  const bool accepted = machine.nfa.accepts_in(states);
  const char* ending = deterministic ? (accepted ? "which accepts" : "which does not accept")
                                     : (accepted ? "which holds an accepting state"
                                                 : "which holds no accepting state");
  return fmt::format("Its run: {}, {}.", run, ending);
}

void record_difference(Result& result, const Difference& difference, const Alphabet& alphabet) {
  const auto record = [&](Counterexample& slot, const Witness& witness) {
    slot.searched = witness.decided;
    if (witness.word) slot.word = alphabet.spell(*witness.word);
  };
  record(result.should_accept, difference.missing);
  record(result.should_reject, difference.extra);
}

void explain_difference(Result& result, const Difference& difference, const Alphabet& alphabet,
                        const Machine* machine) {
  const auto explain = [&](const Witness& witness, std::string_view code, std::string_view opening,
                           std::string_view ending) {
    if (!witness.word) return;
    std::string text;
    text.reserve(opening.size() + ending.size() + 20);
    result.say(code,
               std::move(text.append(opening).append(alphabet.show(*witness.word)).append(ending)));
    if (machine == nullptr) return;
    try {
      result.say("run", describe_run(*machine, *witness.word, alphabet));
    } catch (const LimitReached&) {
      // The counterexample stands without its run.
    }
  };
  explain(difference.missing, "accepts-too-little",
          machine != nullptr ? "Your automaton rejects " : "Your regex does not match ",
          ", which is in the language.");
  explain(difference.extra, "accepts-too-much",
          machine != nullptr ? "Your automaton accepts " : "Your regex matches ",
          ", which is not in the language.");
}

Result result_of_difference(const Difference& difference, const Alphabet& alphabet,
                            const Machine* machine) {
  Result result = difference.differs() ? Result{Verdict::incorrect} : Result::correct();
  if (difference.differs()) explain_difference(result, difference, alphabet, machine);
  record_difference(result, difference, alphabet);
  return result;
}

std::string brief_difference(const Difference& difference, const Alphabet& alphabet) {
  const Word& word = difference.first_word();
  return (difference.missing.word == word ? "misses " : "wrongly includes ") + alphabet.show(word);
}

std::string set_fault(const Machine& machine, const StateSet& given, const StateSet& expected) {
  for (const State state : given) {
    if (!holds(expected, state))
      return fmt::format("{} does not belong in it", machine.names[state]);
  }
  return "it lacks " + counted(expected.size() - given.size(), "state");
}

}  // namespace myhill
