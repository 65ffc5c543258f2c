// How a wrong language lies to its target.
#pragma once

#include <optional>

#include "core/automata/dfa.hpp"

namespace myhill {

struct Closeness {
  bool is_complement = false;
  bool is_reverse = false;
  bool is_trivial = false;                   // the answer is ∅ or Σ*
  std::optional<std::uint64_t> wrong_words;  // if there are finitely many; saturates
  // From 0 to 1. At each length, the misjudged words are counted against the smaller of the target
  // and its complement, so that ∅ and Σ* agree with nothing. The lengths are then averaged.
  double agreement = 0;
};

// Determinises both, and throws LimitReached if that is too much.
Closeness measure_closeness(const Nfa& target, const Nfa& answer, Budget& budget);

// The size of a finite language, saturating; nothing for an infinite one. `dfa` must be minimal.
std::optional<std::uint64_t> count_words(const Dfa& dfa);

}  // namespace myhill
