// Compares two sets. That cannot be decided in general, so there are three outcomes: a word that
// only one of them has, a proof that they are equal, or that they agree on all words up to a
// length.
#pragma once

#include "core/smt/solver.hpp"

namespace myhill {

// The first word of each difference: the shortest, and then the first in the alphabet's order.
struct ShortDifferences {
  [[nodiscard]] bool any() const { return only_left || only_right; }

  std::optional<Word> only_left, only_right;
  Integer up_to_length = -1;  // every word up to here was tried
  bool has_doubt = false;     // some word seemed to differ, but its source may have been missed
};

// Tries words for as long as the budget lasts; once it has one difference, with a part of it.
ShortDifferences find_short_differences(const SetLanguage& left, const SetLanguage& right,
                                        Symbol symbols, Budget budget);

struct SetComparison {
  std::optional<Runs> word;  // if set, only one of them has it
  bool is_in_left = false;
  bool proved = false;  // that they are equal; otherwise they are up to `up_to_length`
  Integer up_to_length = 0;
};

// `solver` may be empty. Throws LimitReached if the evidence supports no outcome.
SetComparison compare_sets(const SetLanguage& left, const SetLanguage& right, Symbol symbols,
                           const Solver& solver, const Limits& limits);

}  // namespace myhill
