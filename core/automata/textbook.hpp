// The NFAs that textbooks build for a union, a concatenation, a star and a reversal.
//
// Each keeps the given automata whole. Books differ in how they join them: with ε-moves or with
// copies of transitions, with one start state or several, and with or without a new accepting
// state.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

enum class Combination : std::uint8_t { unite, concatenate, star, reverse };

// Sipser's comes first, and all have its language. A star and a reversal ignore `right`.
std::vector<Nfa> textbook_variants(Combination combination, const Nfa& left, const Nfa& right,
                                   Budget& budget);

}  // namespace myhill
