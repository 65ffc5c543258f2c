#include "core/automata/inclusion_proof.hpp"

#include <algorithm>

#include "core/automata/operations.hpp"
#include "core/automata/paths.hpp"
#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

// A state here stands for all that its empty moves reach, so picking one does not yet pick among
// the alternatives that follow it.
class InclusionProof {
 public:
  InclusionProof(const Nfa& both, Budget& budget)
      : symbols_(both.symbols),
        budget_(budget),
        simulator_(both, budget),
        distances_(distances_to_acceptance(both, budget)) {}

  bool holds(State state, const StateSet& cover) {
    const std::uint32_t goal = claim(state, cover);
    while (!pending_.empty() && !claims_[goal].is_refuted) {
      const std::uint32_t id = pending_.back();
      pending_.pop_back();
      if (!claims_[id].is_refuted) defend(id);
    }
    return !claims_[goal].is_refuted;
  }

 private:
  struct Claim {
    bool is_refuted;
    std::uint32_t failed_defences = 0;
    std::vector<std::uint32_t> dependents{};
  };

  // Its key is the state and then the cover, whose likeliest member comes first: the one that is
  // furthest from accepting, as the state's counterpart is as far as the state.
  std::uint32_t claim(State state, StateSet key) {
    budget_.spend(16 + 4 * key.size());
    std::sort(key.begin(), key.end(), [&](State a, State b) {
      return std::pair(distances_[a], a) > std::pair(distances_[b], b);
    });
    const std::uint32_t nearest = key.empty() ? no_way : distances_[key.back()];
    key.insert(key.begin(), state);
    const std::uint32_t id = keys_.intern(key);
    if (id < claims_.size()) return id;
    budget_.spend(32);
    claims_.push_back({distances_[state] < nearest});
    pending_.push_back(id);
    return id;
  }

  StateSet after(StateSet states, Symbol symbol) {
    simulator_.close(states);
    StateSet next;
    for (const State state : states) {
      budget_.spend(1 + simulator_.moves(state).size());
      for (const auto& move : simulator_.moves(state)) {
        if (move.symbol == symbol && distances_[move.to] != no_way) next.push_back(move.to);
      }
    }
    sort_unique(next);
    return next;
  }

  bool rests_on(std::uint32_t id, std::uint32_t premise) {
    if (claims_[premise].is_refuted) return false;
    claims_[premise].dependents.push_back(id);
    return true;
  }

  bool holds_after_every_symbol(std::uint32_t id, State state, const StateSet& cover) {
    for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
      const StateSet states = after({state}, symbol);
      const StateSet next_cover = states.empty() ? StateSet() : after(cover, symbol);
      for (const State next : states) {
        if (!rests_on(id, claim(next, next_cover))) return false;
      }
    }
    return true;
  }

  void defend(std::uint32_t id) {
    const State state = keys_[id][0];
    const StateSet cover(keys_[id].begin() + 1, keys_[id].end());
    budget_.spend(16 + cover.size());
    for (; cover.size() > 1 && claims_[id].failed_defences < cover.size();
         ++claims_[id].failed_defences) {
      if (rests_on(id, claim(state, {cover[claims_[id].failed_defences]}))) return;
    }
    if (holds_after_every_symbol(id, state, cover)) return;
    claims_[id].is_refuted = true;
    pending_.insert(pending_.end(), claims_[id].dependents.begin(), claims_[id].dependents.end());
  }

  Symbol symbols_;
  Budget& budget_;
  Simulator simulator_;
  std::vector<std::uint32_t> distances_;
  SequenceTable keys_;
  std::vector<Claim> claims_;
  std::vector<std::uint32_t> pending_;
};

}  // namespace

bool is_included(const Nfa& smaller, const Nfa& larger, Budget& budget) {
  const Nfa both = unite(larger, smaller);
  InclusionProof proof(both, budget);
  return std::all_of(smaller.starts.begin(), smaller.starts.end(), [&](State start) {
    return proof.holds(larger.size() + start, larger.starts);
  });
}

}  // namespace myhill
