// Minimisation as it is done by hand, in rounds.
#pragma once

#include "core/automata/dfa.hpp"

namespace myhill {

// For each state, the number of its block.
using Blocks = std::vector<State>;

// Two states stay together if both accept or neither does, and each symbol leads them into one
// block.
Blocks refined(const Dfa& dfa, const Blocks& blocks, Budget& budget);

// The shortest word that is accepted from exactly one of two states that are not equivalent.
Word distinguishing_suffix(const Dfa& dfa, State first, State second, Budget& budget);

}  // namespace myhill
