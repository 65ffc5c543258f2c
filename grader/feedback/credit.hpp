// Partial credit, with the sentence that explains it.
#pragma once

#include "core/automata/compare.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// Rounds down to a step of 5%, and explains the mark in one sentence.
void give_credit(Result& result, double credit, std::string_view reason);

// Nothing if it needs more than a tenth of the work limit.
template <class T, class Measure>
std::optional<T> within_limits(const Limits& limits, Measure measure) {
  Budget budget(limits.work / 10);
  try {
    return measure(budget);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

// What is known of a regex or an automaton with the wrong language.
struct Miss {
  const Nfa& answer;
  bool is_a_dfa = false;  // as the student wrote it
  bool is_one_slip = false;
  // Minimal, and absent if they are too large.
  std::optional<Dfa> wanted{}, given{};
};

// The one formula. Half the points go to an answer that is one slip from right, a quarter to one
// that is two, and an eighth to one that is three. Up to 45% more go by how far its language agrees
// with the target. An answer that is no real attempt earns nothing.
void credit_language(Result& result, const Miss& miss, const Target& target, const Limits& limits);

}  // namespace myhill
