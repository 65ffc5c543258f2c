// Paths through an NFA. Nothing here determinises, so the cost is polynomial.
#pragma once

#include <optional>

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

inline constexpr std::uint32_t no_way = UINT32_MAX;

// For each state, the length of the shortest word that it accepts, or `no_way`.
std::vector<std::uint32_t> distances_to_acceptance(const Nfa& nfa, Budget& budget);

// The shortest accepted word, and among those the first in the alphabet's order.
std::optional<Word> shortest_word(const Nfa& nfa, Budget& budget);

struct Path {
  State start;
  std::vector<std::size_t> edges;  // positions in Nfa::edges
};

// A run with the fewest moves. The word must be accepted.
Path accepting_path(const Nfa& nfa, const Word& word, Budget& budget);

// Accepts the words that can lead to `state`.
Nfa leading_to(Nfa nfa, State state);

// Accepts each y for which `before` y `after` is accepted.
Nfa middles(const Nfa& nfa, const Word& before, const Word& after, Budget& budget);

}  // namespace myhill
