// How much of a language's structure an answer has right. Each state and each transition of the
// minimal DFA is tested on words of its own, and all weigh the same. A rare case then counts as
// much as a common one, and the measure depends on the two languages alone.
//
// A state is tested on the words of the four shortest lengths that lead to it. For a transition
// these go on through it, and then by the four shortest lengths into the language, or out of it.
#pragma once

#include <algorithm>

#include "core/automata/dfa.hpp"

namespace myhill {

struct StructureShare {
  // From 0 to 1. Whatever judges words without regard to the language has shares that add up to 1.
  [[nodiscard]] double beyond_chance() const { return std::max(0.0, inside + outside - 1); }

  double inside = 0;   // the share of the tests in the language that the answer accepts
  double outside = 0;  // and of the others that it rejects
};

// Both are minimal. Throws LimitReached.
StructureShare measure_structure(const Dfa& target, const Dfa& answer, Budget& budget);

}  // namespace myhill
