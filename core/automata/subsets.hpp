// The subset construction, done lazily: a subset is expanded when a search first leaves it.
// So that more subsets coincide, states that can only take empty moves are left out of them, and
// those that hold a state which accepts everything are all one.
#pragma once

#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {

class Subsets {
 public:
  Subsets(const Nfa& nfa, Budget& budget);

  [[nodiscard]] State start() const { return start_; }
  [[nodiscard]] bool accepts_in(State subset) const { return accepting_[subset] != 0; }
  [[nodiscard]] static bool is_dead(State subset) { return subset == 0; }
  [[nodiscard]] State size() const { return sets_.size(); }

  State next(State subset, Symbol symbol) {
    const std::size_t row = std::size_t{subset} * nfa_.symbols;
    if (next_[row] == unexpanded) expand(subset);
    return next_[row + symbol];
  }

 private:
  static constexpr State unexpanded = UINT32_MAX;

  void expand(State subset);
  State intern(std::vector<State>& states);

  const Nfa& nfa_;
  Budget& budget_;
  Simulator simulator_;
  SequenceTable sets_;
  std::vector<State> next_;
  std::vector<std::uint8_t> accepting_;
  std::vector<std::vector<State>> targets_by_symbol_;
  std::vector<bool> accepts_everything_;
  State start_ = 0;
};

}  // namespace myhill
