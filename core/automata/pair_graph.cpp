#include "core/automata/pair_graph.hpp"

#include <algorithm>
#include <array>

#include "core/support/sequence_table.hpp"

namespace myhill {

PairGraph::PairGraph(const Dfa& target, const Dfa& answer, State answer_start, Budget& budget)
    : symbols_(target.symbols) {
  SequenceTable numbers;
  const auto visit = [&](Pair pair, State from, Symbol symbol) {
    const State number = numbers.intern(std::array{pair.target, pair.answer});
    if (number == size()) {
      budget.spend(24 + 4 * std::uint64_t{symbols_});
      pairs_.push_back(pair);
      first_edges_.push_back({from, symbol, number});
    }
    return number;
  };
  visit({0, answer_start}, 0, epsilon);
  for (State number = 0; number < size(); ++number) {
    const Pair pair = pairs_[number];
    for (Symbol symbol = 0; symbol < symbols_; ++symbol)
      table_.push_back(visit({target.next(pair.target, symbol), answer.next(pair.answer, symbol)},
                             number, symbol));
  }
}

Word PairGraph::first_word(State pair) const {
  Word word;
  for (; pair != 0; pair = first_edges_[pair].from) word.push_back(first_edges_[pair].symbol);
  std::reverse(word.begin(), word.end());
  return word;
}

}  // namespace myhill
