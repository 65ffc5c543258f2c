#include "core/automata/subsets.hpp"

namespace myhill {

Subsets::Subsets(const Nfa& nfa, Budget& budget)
    : nfa_(nfa),
      budget_(budget),
      simulator_(nfa, budget),
      targets_by_symbol_(nfa.symbols),
      accepts_everything_(nfa.size()) {
  // Recognised only in the plain case: a loop on every symbol, at most one empty move from
  // acceptance.
  for (State state = 0; state < nfa.size(); ++state) {
    const auto empty_moves = simulator_.empty_moves(state);
    if (!nfa.accepts_in(state) &&
        std::none_of(empty_moves.begin(), empty_moves.end(),
                     [&](const auto& move) { return nfa.accepts_in(move.to); }))
      continue;
    StateSet looping;
    for (const auto& move : simulator_.moves(state)) {
      if (move.to == state) looping.push_back(move.symbol);
    }
    sort_unique(looping);
    accepts_everything_[state] = looping.size() == nfa.symbols;
  }
  std::vector<State> states;
  intern(states);  // the empty set is always number 0
  states = nfa.starts;
  start_ = intern(states);
}

void Subsets::expand(State subset) {
  for (const State state : sets_[subset]) {
    for (const auto& move : simulator_.moves(state))
      targets_by_symbol_[move.symbol].push_back(move.to);
  }
  for (Symbol symbol = 0; symbol < nfa_.symbols; ++symbol) {
    const State target = intern(targets_by_symbol_[symbol]);
    next_[std::size_t{subset} * nfa_.symbols + symbol] = target;
    targets_by_symbol_[symbol].clear();
  }
}

State Subsets::intern(std::vector<State>& states) {
  simulator_.close(states);
  if (const auto found = std::find_if(states.begin(), states.end(),
                                      [&](State state) { return accepts_everything_[state]; });
      found != states.end()) {
    states = {State{*found}};
    simulator_.close(states);
  }
  std::erase_if(states, [&](State state) {
    return simulator_.moves(state).empty() && !nfa_.accepts_in(state);
  });
  std::sort(states.begin(), states.end());
  budget_.spend(2 * states.size());
  const State id = sets_.intern(states);
  if (id == accepting_.size()) {
    budget_.spend(16 + 4 * std::size_t{nfa_.symbols});
    accepting_.push_back(nfa_.accepts_in(states) ? 1 : 0);
    next_.resize(next_.size() + nfa_.symbols, unexpanded);
  }
  return id;
}

}  // namespace myhill
