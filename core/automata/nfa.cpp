#include "core/automata/nfa.hpp"

#include <algorithm>

namespace myhill {

void Nfa::add_path(State from, const Word& word, State to) {
  for (std::size_t i = 0; i + 1 < word.size(); ++i) {
    const State next = add_state();
    add_edge(from, word[i], next);
    from = next;
  }
  add_edge(from, word.empty() ? epsilon : word.back(), to);
}

State Nfa::absorb(const Nfa& other) {
  const State offset = size();
  accepting.insert(accepting.end(), other.accepting.begin(), other.accepting.end());
  for (const Edge& edge : other.edges) add_edge(edge.from + offset, edge.symbol, edge.to + offset);
  return offset;
}

bool Nfa::accepts_in(const StateSet& states) const {
  return std::any_of(states.begin(), states.end(), [&](State state) { return accepts_in(state); });
}

std::optional<std::size_t> Nfa::find_empty_move() const {
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (edges[i].symbol == epsilon) return i;
  }
  return std::nullopt;
}

void sort_unique(StateSet& states) {
  std::sort(states.begin(), states.end());
  states.erase(std::unique(states.begin(), states.end()), states.end());
}

}  // namespace myhill
