// Minimises automata so small that allocating would be most of the work. A closure exercise needs
// that for thousands of them before it can judge its first answer.
#pragma once

#include <optional>

#include "core/automata/dfa.hpp"

namespace myhill {

// What minimal_dfa gives. Nothing if the NFA or its subset automaton has more than 64 states.
std::optional<Dfa> small_minimal_dfa(const Nfa& nfa);

// The same as minimal_dfa, and free of charge where that could not come near the limit.
Dfa quick_minimal_dfa(const Nfa& nfa, Budget& budget);

}  // namespace myhill
