#include "core/automata/operations.hpp"

#include <array>

#include "core/automata/dfa.hpp"
#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {

Nfa unite(const Nfa& left, const Nfa& right) {
  Nfa result = left;
  const State offset = result.absorb(right);
  for (const State start : right.starts) result.starts.push_back(start + offset);
  return result;
}

Nfa concatenate(const Nfa& left, const Nfa& right) {
  Nfa result = left;
  const State joint = result.add_state();
  const State offset = result.absorb(right);
  for (State state = 0; state < left.size(); ++state) {
    if (left.accepts_in(state)) result.add_edge(state, epsilon, joint);
    result.accepting[state] = 0;
  }
  for (const State start : right.starts) result.add_edge(joint, epsilon, start + offset);
  return result;
}

Nfa star(const Nfa& nfa) {
  Nfa result = nfa;
  const State hub = result.add_state(true);
  for (const State start : nfa.starts) result.add_edge(hub, epsilon, start);
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) result.add_edge(state, epsilon, hub);
  }
  result.starts = {hub};
  return result;
}

Nfa reverse(const Nfa& nfa) {
  Nfa result(nfa.symbols);
  result.accepting.resize(nfa.size());
  for (const State start : nfa.starts) result.accepting[start] = 1;
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) result.starts.push_back(state);
  }
  for (const Edge& edge : nfa.edges) result.add_edge(edge.to, edge.symbol, edge.from);
  return result;
}

Nfa intersect(const Nfa& left, const Nfa& right, Budget& budget) {
  const Simulator first(left, budget);
  const Simulator second(right, budget);
  Nfa result(left.symbols);
  SequenceTable pairs;
  const auto pair = [&](State a, State b) {
    budget.spend(24);
    return pairs.intern(std::array{a, b});
  };
  for (const State a : left.starts) {
    for (const State b : right.starts) result.starts.push_back(pair(a, b));
  }
  for (State id = 0; id < pairs.size(); ++id) {
    const State a = pairs[id][0];
    const State b = pairs[id][1];
    result.add_state(left.accepts_in(a) && right.accepts_in(b));
    for (const auto& move : first.empty_moves(a)) result.add_edge(id, epsilon, pair(move.to, b));
    for (const auto& move : second.empty_moves(b)) result.add_edge(id, epsilon, pair(a, move.to));
    budget.spend(first.moves(a).size() * second.moves(b).size());
    for (const auto& one : first.moves(a)) {
      for (const auto& other : second.moves(b)) {
        if (one.symbol == other.symbol) result.add_edge(id, one.symbol, pair(one.to, other.to));
      }
    }
  }
  return result;
}

Nfa complement(const Nfa& nfa, Budget& budget) {
  Dfa dfa = minimal_dfa(nfa, budget);
  for (std::uint8_t& accepts : dfa.accepting) accepts ^= 1;
  return dfa.to_nfa();
}

std::vector<bool> reachable_states(const Nfa& nfa, Budget& budget) {
  Nfa unlabelled = nfa;
  for (Edge& edge : unlabelled.edges) edge.symbol = epsilon;
  std::vector<bool> reached(nfa.size());
  for (const State state : Simulator(unlabelled, budget).start()) reached[state] = true;
  return reached;
}

std::vector<bool> useful_states(const Nfa& nfa, Budget& budget) {
  std::vector<bool> useful = reachable_states(nfa, budget);
  const std::vector<bool> live = reachable_states(reverse(nfa), budget);
  for (State state = 0; state < nfa.size(); ++state) useful[state] = useful[state] && live[state];
  return useful;
}

}  // namespace myhill
