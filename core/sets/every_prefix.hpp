// The words whose every prefix is in a set that need not be regular itself.
//
// The automaton holds the exact value of each difference of counts that the set compares, and has
// a state only where the set's condition holds. That is finite if the condition bounds them.
#pragma once

#include "core/sets/set_language.hpp"

namespace myhill {

// Throws NotPlainlyRegular, or LimitReached if the differences can grow without bound.
Nfa with_every_prefix_in(const SetLanguage& set, Symbol symbols, Budget& budget);

}  // namespace myhill
