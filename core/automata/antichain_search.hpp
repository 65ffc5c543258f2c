// Decides each inclusion without determinising (De Wulf, Doyen, Henzinger and Raskin, 2006).
//
// It reads words backwards. An item (p, S) at depth k stands for a suffix of length k that state
// p of one automaton accepts, and that just the states S of the other accept. An item with the
// same p and a smaller S serves every prefix that this one serves, so only minimal sets are kept.
// Going backwards makes the depths a table of what can still be completed in k symbols, from
// which the alphabetically first word is read off in one forward pass.
//
// States that the same prefixes reach (by bisimulation) are merged first, across both automata.
// An item whose p is in its own S is then hopeless, and is dropped at once.
#pragma once

#include "core/automata/compare.hpp"

namespace myhill {

// Settles the directions of `found` that are still open. May throw LimitReached part-way.
void search_antichains(const Nfa& target, const Nfa& answer, Difference& found, Budget& budget);

}  // namespace myhill
