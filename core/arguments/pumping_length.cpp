// A word is a head of p symbols and a tail. A head that repeats a state can be pumped there, so
// only heads along simple paths matter. Pumping one split of the head leads to a set of states, and
// the split works if all of them accept the tail. The search looks for a tail that is accepted
// after the head, and that each split's set has a state to reject.
#include "core/arguments/pumping_length.hpp"

#include "core/arguments/decomposition.hpp"
#include "core/support/sequence_table.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

class TailSearch {
 public:
  TailSearch(const Dfa& dfa, Budget& budget) : dfa_(dfa), budget_(budget) {}

  std::optional<Word> after(const Word& head) {
    std::vector<StateSet> sets;
    for (std::size_t end = 1; end <= head.size(); ++end) {
      for (std::size_t begin = 0; begin < end; ++begin)
        sets.push_back(pumped_states(Split::of(head, begin, end - begin)));
    }
    // Configurations met from earlier heads led nowhere, so the table is kept across heads.
    const std::uint32_t first = seen_.size();
    std::vector<std::pair<std::uint32_t, Symbol>> parents;
    if (visit(dfa_.run(0, head), sets)) parents.emplace_back();
    for (std::uint32_t id = first; id < seen_.size(); ++id) {
      const std::vector<std::uint32_t> key = seen_.copy(id);
      const auto is_broken = [&](std::uint32_t set) {
        return std::any_of(sets_[set].begin(), sets_[set].end(),
                           [&](State state) { return !dfa_.accepts_in(state); });
      };
      if (dfa_.accepts_in(key[0]) && std::all_of(key.begin() + 1, key.end(), is_broken)) {
        Word tail;
        for (std::uint32_t at = id; at != first; at = parents[at - first].first)
          tail.push_back(parents[at - first].second);
        return Word(tail.rbegin(), tail.rend());
      }
      for (Symbol symbol = 0; symbol < dfa_.symbols; ++symbol) {
        sets.clear();
        for (auto set = key.begin() + 1; set != key.end(); ++set) {
          for (State& state : sets.emplace_back(sets_.copy(*set))) state = dfa_.next(state, symbol);
        }
        if (visit(dfa_.next(key[0], symbol), sets)) parents.emplace_back(id, symbol);
      }
    }
    return std::nullopt;
  }

 private:
  StateSet pumped_states(const Split& split) {
    StateSet before_z;
    for (State state = dfa_.run(0, split.x); !holds(before_z, state);
         state = dfa_.run(state, split.y))
      before_z.push_back(state);
    budget_.spend(before_z.size() *
                  (before_z.size() + split.x.size() + split.y.size() + split.z.size()));
    for (State& state : before_z) state = dfa_.run(state, split.z);
    return before_z;
  }

  // Returns whether the configuration is new and worth following.
  bool visit(State unpumped, std::vector<StateSet>& sets) {
    if (dfa_.is_trap(unpumped)) return false;
    std::vector<std::uint32_t> key;
    for (StateSet& set : sets) {
      budget_.spend(8 + 2 * set.size());
      std::erase(set, unpumped);
      if (set.empty()) return false;
      if (std::any_of(set.begin(), set.end(), [&](State state) { return dfa_.is_trap(state); }))
        continue;
      sort_unique(set);
      key.push_back(sets_.intern(set));
    }
    sort_unique(key);
    key.insert(key.begin(), unpumped);
    const std::uint32_t known = seen_.size();
    return seen_.intern(key) == known;
  }

  const Dfa& dfa_;
  Budget& budget_;
  SequenceTable sets_;
  SequenceTable seen_;
};

}  // namespace

std::optional<Word> word_defeating(const Dfa& dfa, std::size_t p, Budget& budget) {
  if (p >= dfa.size()) return std::nullopt;
  TailSearch tails(dfa, budget);
  Word head;
  std::vector<State> path{0};
  for (Symbol next = 0;;) {
    budget.spend(4 + path.size());
    if (head.size() == p) {
      if (const auto tail = tails.after(head)) {
        head.insert(head.end(), tail->begin(), tail->end());
        return head;
      }
      next = dfa.symbols;
    }
    if (next == dfa.symbols) {
      if (head.empty()) return std::nullopt;
      next = head.back() + 1;
      head.pop_back();
      path.pop_back();
    } else if (const State state = dfa.next(path.back(), next);
               dfa.is_trap(state) || holds(path, state)) {
      ++next;
    } else {
      head.push_back(std::exchange(next, 0));
      path.push_back(state);
    }
  }
}

std::size_t minimum_pumping_length(const Dfa& dfa, Budget& budget) {
  std::size_t p = 1;
  while (word_defeating(dfa, p, budget)) ++p;
  return p;
}

}  // namespace myhill
