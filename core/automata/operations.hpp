// Closure operations. Those that must tell that a word is not accepted determinise.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

Nfa unite(const Nfa& left, const Nfa& right);
Nfa concatenate(const Nfa& left, const Nfa& right);
Nfa star(const Nfa& nfa);
Nfa reverse(const Nfa& nfa);
Nfa intersect(const Nfa& left, const Nfa& right, Budget& budget);
// Not always a DFA: it determinises forwards or backwards, whichever fits.
Nfa complement(const Nfa& nfa, Budget& budget);
// The interleavings of a word of each.
Nfa shuffle(const Nfa& left, const Nfa& right, Budget& budget);
// The words whose every prefix is accepted, from ε to the word itself.
Nfa with_every_prefix_in(const Nfa& nfa, Budget& budget);
// The words that no suffix tells from this one.
Nfa class_of(const Word& word, const Nfa& nfa, Budget& budget);

// For each state, whether a start state leads to it.
std::vector<bool> reachable_states(const Nfa& nfa, Budget& budget);
// For each state, whether it lies on a path from a start state to an accepting one.
std::vector<bool> useful_states(const Nfa& nfa, Budget& budget);
// For each state, whether it lies on an accepting run of some word of `language`.
std::vector<bool> states_useful_for(const Nfa& nfa, const Nfa& language, Budget& budget);
// The part on the states that are kept, in their order.
Nfa restricted(const Nfa& nfa, const std::vector<bool>& kept);

}  // namespace myhill
