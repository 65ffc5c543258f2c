#include "core/automata/simulator.hpp"

#include <algorithm>
#include <numeric>

namespace myhill {

Simulator::Simulator(const Nfa& nfa, Budget& budget)
    : nfa_(nfa),
      budget_(budget),
      first_(2 * std::size_t{nfa.size()} + 2),
      moves_(nfa.edges.size()),
      seen_in_round_(nfa.size()) {
  budget.spend(nfa.size() + nfa.edges.size());
  const auto row = [](const Edge& edge) {
    return 2 * edge.from + (edge.symbol == epsilon ? 0 : 1);
  };
  for (const Edge& edge : nfa.edges) ++first_[row(edge) + 2];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  for (const Edge& edge : nfa.edges) moves_[first_[row(edge) + 1]++] = {edge.symbol, edge.to};
}

void Simulator::close(std::vector<State>& states) {
  ++round_;
  const auto is_new = [&](State state) {
    const bool fresh = seen_in_round_[state] != round_;
    seen_in_round_[state] = round_;
    return fresh;
  };
  std::size_t touched = states.size() + 1;
  std::erase_if(states, [&](State state) { return !is_new(state); });
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (const Move& move : empty_moves(states[i])) {
      if (is_new(move.to)) states.push_back(move.to);
      ++touched;
    }
  }
  budget_.spend(2 * touched);
}

StateSet Simulator::closure(StateSet states) {
  close(states);
  std::sort(states.begin(), states.end());
  return states;
}

StateSet Simulator::step(const StateSet& states, Symbol symbol) {
  StateSet next;
  next.reserve(states.size());
  add_moves(states, symbol, next);
  return closure(std::move(next));
}

void Simulator::add_moves(const std::vector<State>& from, Symbol symbol, std::vector<State>& to) {
  for (const State state : from) {
    budget_.spend(1 + moves(state).size());
    for (const Move& move : moves(state)) {
      if (move.symbol == symbol) to.push_back(move.to);
    }
  }
}

std::vector<StateSet> Simulator::trace(const Word& word) {
  std::vector<StateSet> sets{start()};
  for (const Symbol symbol : word) sets.push_back(step(sets.back(), symbol));
  return sets;
}

StateSet Simulator::states_after(const Word& word) {
  StateSet states, next;
  states.reserve(std::min<std::size_t>(nfa_.size(), 64));
  next.reserve(states.capacity());
  states = nfa_.starts;
  close(states);
  for (const Symbol symbol : word) {
    next.clear();
    add_moves(states, symbol, next);
    close(next);
    states.swap(next);
  }
  std::sort(states.begin(), states.end());
  return states;
}

bool accepts(const Nfa& nfa, const Word& word, Budget& budget) {
  return Simulator(nfa, budget).accepts(word);
}

}  // namespace myhill
