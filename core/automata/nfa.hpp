// The one automaton type that everything is read into: a list of edges, which may be empty moves.
#pragma once

#include <cstdint>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

using State = std::uint32_t;
using StateSet = std::vector<State>;  // sorted, without repeats

inline constexpr Symbol epsilon = UINT32_MAX;

struct Edge {
  State from;
  Symbol symbol;
  State to;
  friend bool operator==(const Edge&, const Edge&) = default;
};

struct Nfa {
  explicit Nfa(Symbol alphabet_size = 0) : symbols(alphabet_size) {}

  State add_state(bool accepts = false) {
    accepting.push_back(accepts ? 1 : 0);
    return size() - 1;
  }

  void add_edge(State from, Symbol symbol, State to) { edges.emplace_back() = {from, symbol, to}; }
  // Adds the states that are needed to spell `word` between two existing ones.
  void add_path(State from, const Word& word, State to);
  // Copies in the states and edges of `other`, and returns the number of its first state.
  State absorb(const Nfa& other);

  [[nodiscard]] State size() const { return static_cast<State>(accepting.size()); }
  [[nodiscard]] bool accepts_in(State state) const { return accepting[state] != 0; }
  [[nodiscard]] bool accepts_in(const StateSet& states) const;
  // The position of the first such edge.
  [[nodiscard]] std::optional<std::size_t> find_empty_move() const;

  Symbol symbols;
  std::vector<State> starts;
  std::vector<std::uint8_t> accepting;
  std::vector<Edge> edges;
};

void sort_unique(StateSet& states);

}  // namespace myhill
