#include "core/automata/textbook.hpp"

#include <algorithm>

#include "core/automata/compare.hpp"
#include "core/automata/operations.hpp"

namespace myhill {
namespace {

StateSet accepting_states(const Nfa& nfa) {
  StateSet states;
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) states.push_back(state);
  }
  return states;
}

enum class Join : std::uint8_t { by_empty_moves, by_copies_after, by_copies_before };

// Lets a run go on from each of `from` as from each of `to`.
void link_up(Nfa& nfa, const StateSet& from, const StateSet& to, Join how = Join::by_empty_moves) {
  const std::vector<Edge> edges = how == Join::by_empty_moves ? std::vector<Edge>{} : nfa.edges;
  for (const State end : from) {
    for (const State begin : to) {
      if (how == Join::by_empty_moves) nfa.add_edge(end, epsilon, begin);
      if (how == Join::by_copies_after && nfa.accepts_in(begin)) nfa.accepting[end] = 1;
      for (const Edge& edge : edges) {
        if (how == Join::by_copies_after && edge.from == begin)
          nfa.add_edge(end, edge.symbol, edge.to);
        if (how == Join::by_copies_before && edge.to == end)
          nfa.add_edge(edge.from, edge.symbol, begin);
      }
    }
  }
}

void stop_accepting(Nfa& nfa, const StateSet& states) {
  for (const State state : states) nfa.accepting[state] = 0;
}

Nfa with_new_start(Nfa nfa, Join how = Join::by_empty_moves) {
  const State start = nfa.add_state();
  link_up(nfa, {start}, nfa.starts, how);
  nfa.starts = {start};
  return nfa;
}

Nfa with_new_end(Nfa nfa) {
  const StateSet ends = accepting_states(nfa);
  stop_accepting(nfa, ends);
  const State end = nfa.add_state(true);
  link_up(nfa, ends, {end});
  return nfa;
}

// For a union or a reversal, whose plain form has several start states.
std::vector<Nfa> ways_to_start(const Nfa& nfa) {
  return {with_new_start(nfa), with_new_end(with_new_start(nfa)), nfa,
          with_new_start(nfa, Join::by_copies_after)};
}

// The one accepting state of the first is made the start state of the second.
Nfa merged(Nfa both, State end, State begin) {
  both.accepting[end] = both.accepting[begin];
  for (Edge& edge : both.edges) {
    if (edge.from == begin) edge.from = end;
    if (edge.to == begin) edge.to = end;
  }
  std::vector<bool> kept(both.size(), true);
  kept[begin] = false;
  return restricted(both, kept);
}

std::vector<Nfa> concatenations(const Nfa& left, const Nfa& right) {
  Nfa both = left;
  const StateSet ends = accepting_states(left);
  stop_accepting(both, ends);
  const State offset = both.absorb(right);
  StateSet begins = right.starts;
  for (State& state : begins) state += offset;
  std::vector<Nfa> all;
  for (const Join how : {Join::by_empty_moves, Join::by_copies_after, Join::by_copies_before})
    link_up(all.emplace_back(both), ends, begins, how);
  if (left.accepts_in(left.starts))
    all.back().starts.insert(all.back().starts.end(), begins.begin(), begins.end());
  all.push_back(with_new_end(with_new_start(all[0])));
  all.push_back(concatenate(left, right));
  if (ends.size() == 1 && begins.size() == 1) all.push_back(merged(both, ends[0], begins[0]));
  return all;
}

std::vector<Nfa> stars(const Nfa& nfa) {
  const StateSet ends = accepting_states(nfa);
  const State start = nfa.size();
  const State end = start + 1;
  std::vector<Nfa> all;
  // The new start state accepts, and the old accepting ones lead back to the old start.
  for (const Join how : {Join::by_empty_moves, Join::by_copies_after, Join::by_copies_before}) {
    Nfa looped = nfa;
    link_up(looped, ends, nfa.starts, how);
    all.push_back(
        with_new_start(looped, how == Join::by_empty_moves ? how : Join::by_copies_after));
    all.back().accepting[start] = 1;
  }
  // They lead back to the new one, and then need not accept.
  all.push_back(star(nfa));
  all.push_back(all.back());
  stop_accepting(all.back(), ends);
  // A new accepting state as well, with the loop inside it or around it.
  for (const bool is_inside : {true, false}) {
    Nfa& framed = all.emplace_back(with_new_end(with_new_start(nfa)));
    link_up(framed, {start}, {end});
    link_up(framed, is_inside ? ends : StateSet{end}, is_inside ? nfa.starts : StateSet{start});
  }
  return all;
}

}  // namespace

std::vector<Nfa> textbook_variants(Combination combination, const Nfa& left, const Nfa& right,
                                   Budget& budget) {
  const Nfa& second = combination == Combination::concatenate ? right : left;
  budget.spend(16 * (1 + accepting_states(left).size()) * second.starts.size() *
               (left.edges.size() + right.edges.size()));
  std::vector<Nfa> all = combination == Combination::unite ? ways_to_start(unite(left, right))
                         : combination == Combination::concatenate ? concatenations(left, right)
                         : combination == Combination::star        ? stars(left)
                                                                   : ways_to_start(reverse(left));
  // Merging and copying are right only for some automata.
  const Nfa usual = all[0];
  std::erase_if(all, [&](const Nfa& variant) {
    return variant.starts.empty() || !decide(usual, variant, budget).equal();
  });
  // States that no run reaches may be left out, and a given DFA's trap too.
  for (std::size_t i = 0, whole = all.size(); i < whole; ++i) {
    for (const std::vector<bool>& kept :
         {reachable_states(all[i], budget), useful_states(all[i], budget)}) {
      Nfa part = restricted(all[i], kept);
      if (part.size() < all[i].size() && !part.starts.empty()) all.push_back(std::move(part));
    }
  }
  return all;
}

}  // namespace myhill
