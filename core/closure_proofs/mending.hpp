// Whether an automaton's states and moves are right, so that a choice of accepting states, or of
// start states, would give it the target language. Both are exact, and may throw LimitReached.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

bool other_accepting_states_mend(Nfa automaton, const Nfa& target, Budget& budget);
bool other_start_states_mend(const Nfa& automaton, const Nfa& target, Budget& budget);

}  // namespace myhill
