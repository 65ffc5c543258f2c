#include "core/automata/antichain_search.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "core/automata/operations.hpp"
#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

// Both automata as one, without empty moves. They differ only in which states accept.
struct Joined {
  Nfa nfa;
  std::array<StateSet, 2> accepting;
};

Joined side_by_side(const Nfa& target, const Nfa& answer, Budget& budget) {
  const Nfa both = unite(target, answer);
  const std::vector<bool> useful = useful_states(both, budget);
  Simulator simulator(both, budget);
  const auto significant = [&](StateSet states) {
    simulator.close(states);
    std::erase_if(states, [&](State state) {
      return !useful[state] || (simulator.moves(state).empty() && !both.accepts_in(state));
    });
    return states;
  };
  Joined joined{Nfa(both.symbols), {}};
  joined.nfa.accepting.resize(both.size());
  joined.nfa.starts = significant(both.starts);
  for (const Edge& edge : both.edges) {
    if (edge.symbol == epsilon || !useful[edge.from]) continue;
    for (const State to : significant({edge.to})) {
      budget.spend(16);
      joined.nfa.add_edge(edge.from, edge.symbol, to);
    }
  }
  for (State state = 0; state < both.size(); ++state) {
    if (both.accepts_in(state)) joined.accepting[state < target.size() ? 0 : 1].push_back(state);
  }
  return joined;
}

// Classes of states with matching incoming edges, or nothing if they take too long to settle.
std::optional<std::vector<State>> backward_bisimulation(const Nfa& nfa, Budget& budget) {
  const Nfa reversed = reverse(nfa);
  const Simulator backwards(reversed, budget);
  std::vector<State> class_of(reversed.accepting.begin(), reversed.accepting.end());
  std::vector<std::pair<Symbol, State>> sources;
  std::vector<std::uint32_t> signature;
  const std::uint64_t round_cost = 4 * (nfa.size() + nfa.edges.size());
  const std::uint64_t reserve = budget.left() / 2;
  for (State classes = 0; budget.left() > reserve + round_cost;) {
    budget.spend(round_cost);
    SequenceTable signatures;
    std::vector<State> refined;
    for (State state = 0; state < nfa.size(); ++state) {
      sources.clear();
      for (const auto& move : backwards.moves(state))
        sources.emplace_back(move.symbol, class_of[move.to]);
      std::sort(sources.begin(), sources.end());
      sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
      signature = {class_of[state]};
      for (const auto& [symbol, source] : sources)
        signature.insert(signature.end(), {symbol, source});
      refined.push_back(signatures.intern(signature));
    }
    class_of = std::move(refined);
    if (signatures.size() == classes) return class_of;
    classes = signatures.size();
  }
  return std::nullopt;
}

void merge_states(Joined& joined, const std::vector<State>& class_of) {
  for (StateSet* states :
       {&joined.nfa.starts, &joined.accepting.front(), &joined.accepting.back()}) {
    for (State& state : *states) state = class_of[state];
    sort_unique(*states);
  }
  std::vector<Edge>& edges = joined.nfa.edges;
  for (Edge& edge : edges) edge = {class_of[edge.from], edge.symbol, class_of[edge.to]};
  std::sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) {
    return std::tie(a.from, a.symbol, a.to) < std::tie(b.from, b.symbol, b.to);
  });
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
}

class InclusionSearch {
 public:
  InclusionSearch(const Nfa& nfa, Budget& budget)
      : reversed_(reverse(nfa)),
        budget_(budget),
        forwards_(nfa, budget),
        backwards_(reversed_, budget),
        minimal_(nfa.size()) {}

  // The first word that reaches one of `wanted` and none of `avoided`.
  std::optional<Word> first_word(const StateSet& wanted, const StateSet& avoided) {
    const StateSet start = forwards_.start();
    depths_.emplace_back();
    for (const State state : wanted) offer(state, avoided);
    while (!depths_.back().empty()) {
      if (completes(depths_.back(), start)) return read_off(start);
      deepen();
    }
    return std::nullopt;
  }

 private:
  struct Item {
    State state;
    std::uint32_t set;
  };

  bool is_subset(SequenceTable::Sequence small, SequenceTable::Sequence large) {
    budget_.spend(small.size() > large.size() ? 1 : 2 + large.size() / 2);
    return small.size() <= large.size() &&
           std::includes(large.begin(), large.end(), small.begin(), small.end());
  }

  void offer(State state, const StateSet& set) {
    if (std::binary_search(set.begin(), set.end(), state)) return;
    std::vector<std::uint32_t>& kept = minimal_[state];
    if (std::any_of(kept.begin(), kept.end(),
                    [&](std::uint32_t id) { return is_subset(sets_[id], set); }))
      return;
    std::erase_if(kept, [&](std::uint32_t id) { return is_subset(set, sets_[id]); });
    budget_.spend(16 + 2 * set.size());
    kept.push_back(sets_.intern(set));
    depths_.back().push_back({state, kept.back()});
  }

  void deepen() {
    // An item gives way only to one of its own depth or less, which keeps the word shortest.
    std::vector<Item> frontier = depths_.back();
    std::erase_if(frontier, [&](const Item& item) {
      const auto& kept = minimal_[item.state];
      return std::find(kept.begin(), kept.end(), item.set) == kept.end();
    });
    depths_.emplace_back();
    for (const Item& item : frontier) {
      const StateSet set = sets_.copy(item.set);
      for (Symbol symbol = 0; symbol < reversed_.symbols; ++symbol) {
        const StateSet states = backwards_.step({item.state}, symbol);
        if (states.empty()) continue;
        const StateSet before = backwards_.step(set, symbol);
        for (const State state : states) offer(state, before);
      }
    }
  }

  bool completes(const std::vector<Item>& items, const StateSet& current) {
    const auto is_current = [&](State state) {
      budget_.spend(2);
      return std::binary_search(current.begin(), current.end(), state);
    };
    return std::any_of(items.begin(), items.end(), [&](const Item& item) {
      return is_current(item.state) &&
             std::none_of(sets_[item.set].begin(), sets_[item.set].end(), is_current);
    });
  }

  Word read_off(StateSet current) {
    Word word;
    for (std::size_t left = depths_.size() - 1; left > 0; --left) {
      Symbol symbol = 0;
      while (!completes(depths_[left - 1], forwards_.step(current, symbol))) ++symbol;
      current = forwards_.step(current, symbol);
      word.push_back(symbol);
    }
    return word;
  }

  Nfa reversed_;
  Budget& budget_;
  Simulator forwards_;
  Simulator backwards_;
  SequenceTable sets_;
  std::vector<std::vector<std::uint32_t>> minimal_;
  std::vector<std::vector<Item>> depths_;
};

}  // namespace

void search_antichains(const Nfa& target, const Nfa& answer, Difference& found, Budget& budget) {
  Joined joined = side_by_side(target, answer, budget);
  if (const auto classes = backward_bisimulation(joined.nfa, budget))
    merge_states(joined, *classes);
  const auto settle = [&](Witness& witness, std::size_t side, std::uint64_t allowance) {
    if (witness.decided) return;
    Budget share(allowance);
    try {
      witness.word = InclusionSearch(joined.nfa, share)
                         .first_word(joined.accepting[side], joined.accepting[1 - side]);
      witness.decided = true;
    } catch (const LimitReached&) {
      // The other direction may still be easy.
    }
    budget.spend(share.spent());
  };
  settle(found.missing, 0, found.extra.decided ? budget.left() : budget.left() / 2);
  settle(found.extra, 1, budget.left());
}

}  // namespace myhill
