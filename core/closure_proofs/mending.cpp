#include "core/closure_proofs/mending.hpp"

#include <algorithm>

#include "core/automata/compare.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/simulator.hpp"

namespace myhill {

// The best choice is every state that only words of the target lead to.
bool other_accepting_states_mend(Nfa automaton, const Nfa& target, Budget& budget) {
  const Dfa dfa = minimal_dfa(target, budget);
  const Simulator index(automaton, budget);
  budget.spend(std::uint64_t{automaton.size()} * dfa.size());
  std::vector<bool> is_seen(std::size_t{automaton.size()} * dfa.size());
  std::vector<std::pair<State, State>> pending;
  std::fill(automaton.accepting.begin(), automaton.accepting.end(), 1);
  const auto visit = [&](State state, State in_target) {
    budget.spend(8);
    if (is_seen[std::size_t{state} * dfa.size() + in_target]) return;
    is_seen[std::size_t{state} * dfa.size() + in_target] = true;
    if (!dfa.accepts_in(in_target)) automaton.accepting[state] = 0;
    pending.emplace_back(state, in_target);
  };
  for (const State start : automaton.starts) visit(start, 0);
  while (!pending.empty()) {
    const auto [state, in_target] = pending.back();
    pending.pop_back();
    for (const auto& move : index.empty_moves(state)) visit(move.to, in_target);
    for (const auto& move : index.moves(state)) visit(move.to, dfa.next(in_target, move.symbol));
  }
  return decide(dfa.to_nfa(), automaton, budget).equal();
}

bool other_start_states_mend(const Nfa& automaton, const Nfa& target, Budget& budget) {
  return other_accepting_states_mend(reverse(automaton), reverse(target), budget);
}

}  // namespace myhill
