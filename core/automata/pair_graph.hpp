// Two DFAs run side by side: every pair of states that some word leads to.
#pragma once

#include "core/automata/dfa.hpp"

namespace myhill {

// Pairs are numbered breadth-first, so their first words are in order of length and then alphabet.
class PairGraph {
 public:
  struct Pair {
    State target, answer;
  };

  PairGraph(const Dfa& target, const Dfa& answer, State answer_start, Budget& budget);

  [[nodiscard]] State size() const { return static_cast<State>(pairs_.size()); }
  [[nodiscard]] const Pair& operator[](State pair) const { return pairs_[pair]; }
  [[nodiscard]] State next(State pair, Symbol symbol) const {
    return table_[std::size_t{pair} * symbols_ + symbol];
  }
  [[nodiscard]] Word first_word(State pair) const;

 private:
  Symbol symbols_;
  std::vector<Pair> pairs_;
  std::vector<State> table_;
  std::vector<Edge> first_edges_;
};

}  // namespace myhill
