#include "core/automata/operations.hpp"

#include <array>

#include "core/automata/dfa.hpp"
#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

enum class Reads : std::uint8_t { together, in_turns };

Nfa product(const Nfa& left, const Nfa& right, Reads reads, Budget& budget,
            std::vector<State>* left_states = nullptr) {
  const Simulator first(left, budget);
  const Simulator second(right, budget);
  Nfa result(left.symbols);
  SequenceTable pairs;
  const auto pair = [&](State a, State b) {
    budget.spend(reads == Reads::together ? 24 : 48);
    return pairs.intern(std::array{a, b});
  };
  for (const State a : left.starts) {
    for (const State b : right.starts) result.starts.push_back(pair(a, b));
  }
  for (State id = 0; id < pairs.size(); ++id) {
    const State a = pairs[id][0];
    const State b = pairs[id][1];
    result.add_state(left.accepts_in(a) && right.accepts_in(b));
    if (left_states != nullptr) left_states->push_back(a);
    for (const auto& move : first.empty_moves(a)) result.add_edge(id, epsilon, pair(move.to, b));
    for (const auto& move : second.empty_moves(b)) result.add_edge(id, epsilon, pair(a, move.to));
    if (reads == Reads::in_turns) {
      for (const auto& move : first.moves(a)) result.add_edge(id, move.symbol, pair(move.to, b));
      for (const auto& move : second.moves(b)) result.add_edge(id, move.symbol, pair(a, move.to));
      continue;
    }
    budget.spend(first.moves(a).size() * second.moves(b).size());
    for (const auto& one : first.moves(a)) {
      for (const auto& other : second.moves(b)) {
        if (one.symbol == other.symbol) result.add_edge(id, one.symbol, pair(one.to, other.to));
      }
    }
  }
  return result;
}

Nfa flipped_dfa(const Nfa& nfa, Budget& budget) {
  Dfa dfa = minimal_dfa(nfa, budget);
  for (std::uint8_t& accepts : dfa.accepting) accepts ^= 1;
  return dfa.to_nfa();
}

std::optional<Nfa> complement_backwards(const Nfa& nfa, Budget budget) {
  try {
    return reverse(flipped_dfa(reverse(nfa), budget));
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace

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
  result.edges = nfa.edges;
  for (Edge& edge : result.edges) std::swap(edge.from, edge.to);
  return result;
}

Nfa intersect(const Nfa& left, const Nfa& right, Budget& budget) {
  return product(left, right, Reads::together, budget);
}

Nfa shuffle(const Nfa& left, const Nfa& right, Budget& budget) {
  return product(left, right, Reads::in_turns, budget);
}

Nfa complement(const Nfa& nfa, Budget& budget) {
  // A DFA serves the searches best. But where it is large, one for the reversed words may be small,
  // as for Σ*aΣⁿ. These two tries come on top of the budget, which they leave to the last.
  constexpr std::uint64_t tries_share = 16;
  try {
    Budget share = budget.share(tries_share);
    const std::uint64_t before = share.left();
    Nfa result = flipped_dfa(nfa, share);
    budget.spend(before - share.left());
    return result;
  } catch (const LimitReached&) {
    if (std::optional<Nfa> result = complement_backwards(nfa, budget.share(tries_share)))
      return std::move(*result);
  }
  return flipped_dfa(nfa, budget);
}

Nfa with_every_prefix_in(const Nfa& nfa, Budget& budget) {
  Nfa result = minimal_dfa(nfa, budget).to_nfa();
  std::erase_if(result.edges, [&](const Edge& edge) { return !result.accepts_in(edge.from); });
  return result;
}

Nfa class_of(const Word& word, const Nfa& nfa, Budget& budget) {
  Dfa dfa = minimal_dfa(nfa, budget);
  dfa.accepting.assign(dfa.size(), 0);
  dfa.accepting[dfa.run(0, word)] = 1;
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

Nfa restricted(const Nfa& nfa, const std::vector<bool>& kept) {
  Nfa result(nfa.symbols);
  std::vector<State> number(nfa.size());
  for (State state = 0; state < nfa.size(); ++state) {
    if (kept[state]) number[state] = result.add_state(nfa.accepts_in(state));
  }
  for (const State start : nfa.starts) {
    if (kept[start]) result.starts.push_back(number[start]);
  }
  for (const Edge& edge : nfa.edges) {
    if (kept[edge.from] && kept[edge.to])
      result.add_edge(number[edge.from], edge.symbol, number[edge.to]);
  }
  return result;
}

std::vector<bool> states_useful_for(const Nfa& nfa, const Nfa& language, Budget& budget) {
  std::vector<State> origins;
  const std::vector<bool> useful_pairs =
      useful_states(product(nfa, language, Reads::together, budget, &origins), budget);
  std::vector<bool> useful(nfa.size());
  for (std::size_t pair = 0; pair < origins.size(); ++pair) {
    if (useful_pairs[pair]) useful[origins[pair]] = true;
  }
  return useful;
}

}  // namespace myhill
