// Runs an NFA on sets of states. Edges are indexed by source, so a step costs only what it touches.
#pragma once

#include <span>

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

class Simulator {
 public:
  struct Move {
    Symbol symbol;
    State to;
  };

  // Both arguments must outlive the simulator.
  Simulator(const Nfa& nfa, Budget& budget);

  [[nodiscard]] std::span<const Move> moves(State state) const { return slice(2 * state + 1); }
  [[nodiscard]] std::span<const Move> empty_moves(State state) const { return slice(2 * state); }

  // Adds what empty moves reach and drops repeats, leaving `states` unsorted.
  void close(std::vector<State>& states);
  StateSet closure(StateSet states);
  StateSet start() { return closure(nfa_.starts); }
  // Reads one symbol and then follows empty moves.
  StateSet step(const StateSet& states, Symbol symbol);
  // The states before the first symbol and after each one.
  std::vector<StateSet> trace(const Word& word);
  StateSet states_after(const Word& word);
  bool accepts(const Word& word) { return nfa_.accepts_in(states_after(word)); }

 private:
  void add_moves(const std::vector<State>& from, Symbol symbol, std::vector<State>& to);
  [[nodiscard]] std::span<const Move> slice(std::size_t row) const {
    return {moves_.data() + first_[row], first_[row + 1] - first_[row]};
  }

  const Nfa& nfa_;
  Budget& budget_;
  std::vector<std::uint32_t> first_;
  std::vector<Move> moves_;
  std::vector<std::uint32_t> seen_in_round_;
  std::uint32_t round_ = 0;
};

bool accepts(const Nfa& nfa, const Word& word, Budget& budget);

}  // namespace myhill
