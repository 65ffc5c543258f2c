#include "core/automata/paths.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "core/automata/operations.hpp"
#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {

std::vector<std::uint32_t> distances_to_acceptance(const Nfa& nfa, Budget& budget) {
  const Nfa reversed = reverse(nfa);
  const Simulator backwards(reversed, budget);
  std::vector<std::uint32_t> distances(nfa.size(), no_way);
  std::vector<State> pending = reversed.starts;
  std::vector<State> further;
  for (std::uint32_t distance = 0; !pending.empty(); ++distance) {
    while (!pending.empty()) {
      const State state = pending.back();
      pending.pop_back();
      if (distances[state] != no_way) continue;
      distances[state] = distance;
      for (const auto& move : backwards.empty_moves(state)) pending.push_back(move.to);
      for (const auto& move : backwards.moves(state)) further.push_back(move.to);
    }
    pending.swap(further);
  }
  return distances;
}

std::optional<Word> shortest_word(const Nfa& nfa, Budget& budget) {
  const std::vector<std::uint32_t> distances = distances_to_acceptance(nfa, budget);
  std::uint32_t left = no_way;
  for (const State start : nfa.starts) left = std::min(left, distances[start]);
  if (left == no_way) return std::nullopt;
  Simulator simulator(nfa, budget);
  Word word;
  for (StateSet states = simulator.start(); left > 0; --left) {
    std::erase_if(states, [&](State state) { return distances[state] != left; });
    Symbol first = nfa.symbols;
    for (const State state : states) {
      for (const auto& move : simulator.moves(state)) {
        if (distances[move.to] == left - 1) first = std::min(first, move.symbol);
      }
    }
    word.push_back(first);
    states = simulator.step(states, first);
  }
  return word;
}

Path accepting_path(const Nfa& nfa, const Word& word, Budget& budget) {
  constexpr std::size_t no_edge = SIZE_MAX;
  struct Arrival {
    std::uint32_t from;
    std::size_t edge;
  };
  budget.spend(12 * std::uint64_t{nfa.size()} + 4 * nfa.edges.size());
  std::vector<std::size_t> first_edge(nfa.size(), no_edge);
  std::vector<std::size_t> next_edge(nfa.edges.size());  // from the same state
  for (std::size_t i = nfa.edges.size(); i-- > 0;)
    next_edge[i] = std::exchange(first_edge[nfa.edges[i].from], i);

  SequenceTable points;  // a state, and the number of symbols read
  std::vector<Arrival> arrivals;
  arrivals.reserve(nfa.size());
  const auto arrive = [&](State state, std::uint32_t read, Arrival arrival) {
    budget.spend(24);
    if (points.intern(std::array{state, read}) == arrivals.size()) arrivals.push_back(arrival);
  };
  for (const State start : nfa.starts) arrive(start, 0, {0, no_edge});
  for (std::uint32_t point = 0; point < points.size(); ++point) {
    const State state = points[point][0];
    const std::uint32_t read = points[point][1];
    if (read == word.size() && nfa.accepts_in(state)) {
      std::vector<std::size_t> edges;
      for (; arrivals[point].edge != no_edge; point = arrivals[point].from)
        edges.push_back(arrivals[point].edge);
      std::reverse(edges.begin(), edges.end());
      return {points[point][0], std::move(edges)};
    }
    for (std::size_t i = first_edge[state]; i != no_edge; i = next_edge[i]) {
      budget.spend(1);
      const Edge& edge = nfa.edges[i];
      if (edge.symbol == epsilon) arrive(edge.to, read, {point, i});
      if (read < word.size() && edge.symbol == word[read]) arrive(edge.to, read + 1, {point, i});
    }
  }
  throw std::logic_error("a run was sought for a word that is not accepted");
}

Nfa leading_to(Nfa nfa, State state) {
  std::fill(nfa.accepting.begin(), nfa.accepting.end(), 0);
  nfa.accepting[state] = 1;
  return nfa;
}

Nfa middles(const Nfa& nfa, const Word& before, const Word& after, Budget& budget) {
  Nfa result = nfa;
  result.starts = Simulator(nfa, budget).states_after(before);
  std::fill(result.accepting.begin(), result.accepting.end(), 0);
  const Nfa reversed = reverse(nfa);
  for (const State state :
       Simulator(reversed, budget).states_after(Word(after.rbegin(), after.rend())))
    result.accepting[state] = 1;
  return result;
}

}  // namespace myhill
