// Closure operations. Only complement determinises.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

Nfa unite(const Nfa& left, const Nfa& right);
Nfa concatenate(const Nfa& left, const Nfa& right);
Nfa star(const Nfa& nfa);
Nfa reverse(const Nfa& nfa);
Nfa intersect(const Nfa& left, const Nfa& right, Budget& budget);
Nfa complement(const Nfa& nfa, Budget& budget);

// For each state, whether a start state leads to it.
std::vector<bool> reachable_states(const Nfa& nfa, Budget& budget);
// For each state, whether it lies on a path from a start state to an accepting one.
std::vector<bool> useful_states(const Nfa& nfa, Budget& budget);

}  // namespace myhill
