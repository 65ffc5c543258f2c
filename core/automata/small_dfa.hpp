// For automata so small that allocating would be most of the work. A closure exercise minimises
// thousands of them before it can judge its first answer, and so does a class's advice.
#pragma once

#include <optional>

#include "core/automata/dfa.hpp"

namespace myhill {

// With less than this left, the general way might meet the limit, and the small way must not hide
// it.
inline constexpr std::uint64_t ample_work = 400'000;

// What minimal_dfa gives. Nothing if the NFA or its subset automaton has more than 64 states.
std::optional<Dfa> small_minimal_dfa(const Nfa& nfa);

// The same as minimal_dfa, and free of charge where that could not come near the limit.
Dfa quick_minimal_dfa(const Nfa& nfa, Budget& budget);

// What states_useful_for gives, with no product built. Nothing if either automaton is large.
std::optional<std::vector<bool>> small_states_useful_for(const Nfa& nfa, const Dfa& language);

}  // namespace myhill
