#include "core/automata/dfa.hpp"

#include <numeric>

#include "core/automata/subsets.hpp"

namespace myhill {
namespace {

// Tabulates the part of a deterministic machine that `start` reaches.
template <class Next, class Accepts>
Dfa explore(Symbol symbols, State start, Next next, Accepts accepts) {
  constexpr State unseen = UINT32_MAX;
  Dfa dfa;
  dfa.symbols = symbols;
  std::vector<State> order;
  std::vector<State> number;
  const auto visit = [&](State state) {
    if (state >= number.size()) number.resize(state + 1, unseen);
    if (number[state] == unseen) {
      number[state] = static_cast<State>(order.size());
      order.push_back(state);
    }
    return number[state];
  };
  visit(start);
  while (dfa.size() < order.size()) {
    const State state = order[dfa.size()];
    dfa.accepting.push_back(accepts(state) ? 1 : 0);
    for (Symbol symbol = 0; symbol < symbols; ++symbol)
      dfa.table.push_back(visit(next(state, symbol)));
  }
  return dfa;
}

// Blocks are ranges of one array; marked states are moved to the front of their block.
class Partition {
 public:
  explicit Partition(State size)
      : members_(size), position_(size), block_of_(size), blocks_{{0, 0, size}} {
    std::iota(members_.begin(), members_.end(), 0);
    std::iota(position_.begin(), position_.end(), 0);
  }

  // At most once per state between two splits.
  void mark(State state) {
    Block& block = blocks_[block_of_[state]];
    if (block.marked_end == block.begin) touched_.push_back(block_of_[state]);
    const State other = members_[block.marked_end++];
    std::swap(members_[position_[state]], members_[position_[other]]);
    std::swap(position_[state], position_[other]);
  }

  // The smaller half becomes the new block, which is what bounds Hopcroft's algorithm by n log n.
  void split_marked() {
    for (const State id : touched_) {
      const Block old = blocks_[id];
      blocks_[id].marked_end = old.begin;
      if (old.marked_end == old.end) continue;
      Block smaller{old.begin, old.begin, old.marked_end};
      Block larger{old.marked_end, old.marked_end, old.end};
      if (smaller.end - smaller.begin > larger.end - larger.begin) std::swap(smaller, larger);
      blocks_[id] = larger;
      for (State i = smaller.begin; i < smaller.end; ++i) block_of_[members_[i]] = size();
      blocks_.push_back(smaller);
    }
    touched_.clear();
  }

  [[nodiscard]] State size() const { return static_cast<State>(blocks_.size()); }
  [[nodiscard]] const std::vector<State>& block_numbers() const { return block_of_; }
  [[nodiscard]] std::vector<State> members(State id) const {
    return {members_.begin() + blocks_[id].begin, members_.begin() + blocks_[id].end};
  }

 private:
  struct Block {
    State begin, marked_end, end;
  };
  std::vector<State> members_, position_, block_of_, touched_;
  std::vector<Block> blocks_;
};

}  // namespace

State Dfa::run(State state, const Word& word) const {
  for (const Symbol symbol : word) state = next(state, symbol);
  return state;
}

bool Dfa::is_trap(State state) const {
  for (Symbol symbol = 0; symbol < symbols; ++symbol) {
    if (next(state, symbol) != state) return false;
  }
  return !accepts_in(state);
}

Nfa Dfa::to_nfa() const {
  Nfa nfa(symbols);
  nfa.accepting = accepting;
  nfa.starts = {0};
  for (State state = 0; state < size(); ++state) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol)
      nfa.add_edge(state, symbol, next(state, symbol));
  }
  return nfa;
}

Dfa completed(const Nfa& nfa) {
  Dfa dfa{nfa.symbols, std::vector<State>((std::size_t{nfa.size()} + 1) * nfa.symbols, nfa.size()),
          nfa.accepting};
  dfa.accepting.push_back(0);
  for (const Edge& edge : nfa.edges)
    dfa.table[std::size_t{edge.from} * nfa.symbols + edge.symbol] = edge.to;
  return dfa;
}

Dfa determinize(const Nfa& nfa, Budget& budget) {
  Subsets subsets(nfa, budget);
  return explore(
      nfa.symbols, subsets.start(),
      [&](State state, Symbol symbol) { return subsets.next(state, symbol); },
      [&](State state) { return subsets.accepts_in(state); });
}

std::vector<State> equivalence_classes(const Dfa& dfa, Budget& budget) {
  Nfa reversed = dfa.to_nfa();
  for (Edge& edge : reversed.edges) std::swap(edge.from, edge.to);
  const Simulator backwards(reversed, budget);
  Partition partition(dfa.size());
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.accepts_in(state)) partition.mark(state);
  }
  partition.split_marked();
  std::vector<std::vector<State>> sources(dfa.symbols);
  for (State block = 1; block < partition.size(); ++block) {
    for (const State state : partition.members(block)) {
      for (const auto& move : backwards.moves(state)) sources[move.symbol].push_back(move.to);
    }
    for (std::vector<State>& group : sources) {
      budget.spend(1 + group.size());
      for (const State state : group) partition.mark(state);
      partition.split_marked();
      group.clear();
    }
  }
  return partition.block_numbers();
}

Dfa minimal_dfa(const Nfa& nfa, Budget& budget) {
  const Dfa dfa = determinize(nfa, budget);
  const std::vector<State> class_of = equivalence_classes(dfa, budget);
  std::vector<State> member(dfa.size());
  for (State state = 0; state < dfa.size(); ++state) member[class_of[state]] = state;
  return explore(
      dfa.symbols, class_of[0],
      [&](State id, Symbol symbol) { return class_of[dfa.next(member[id], symbol)]; },
      [&](State id) { return dfa.accepts_in(member[id]); });
}

}  // namespace myhill
