// How a wrong language lies to its target.
#pragma once

#include <optional>

#include "core/automata/compare.hpp"

namespace myhill {

struct Closeness {
  bool is_complement = false;
  bool is_reverse = false;
  bool is_trivial = false;                   // the answer is ∅ or Σ*
  std::optional<std::uint64_t> wrong_words;  // if there are finitely many; saturates
};

// Both DFAs are minimal, and `difference` is theirs. Throws LimitReached.
Closeness measure_closeness(const Dfa& target, const Dfa& answer, const Difference& difference,
                            Budget& budget);

// The size of a finite language, saturating; nothing for an infinite one. `dfa` must be minimal.
std::optional<std::uint64_t> count_words(const Dfa& dfa);

}  // namespace myhill
