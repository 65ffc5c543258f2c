#include "core/automata/length_search.hpp"

#include <algorithm>

#include "core/automata/operations.hpp"
#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

class LengthSearch {
 public:
  LengthSearch(const Nfa& wanted, const Nfa& avoided, Budget& budget)
      : both_(unite(wanted, avoided)),
        reversed_(reverse(both_)),
        first_avoided_(wanted.size()),
        budget_(budget),
        forwards_(both_, budget),
        backwards_(reversed_, budget) {}

  Word run() {
    for (finishing_ = {backwards_.start()};; look_further_back()) {
      if (std::optional<Word> word = first_word()) return std::move(*word);
    }
  }

 private:
  struct Prefix {
    std::uint32_t parent;
    Symbol symbol;
  };

  void look_further_back() {
    StateSet states;
    for (const State state : finishing_.back()) {
      for (const auto& move : backwards_.moves(state)) states.push_back(move.to);
    }
    budget_.spend(16);
    finishing_.push_back(backwards_.closure(std::move(states)));
  }

  // Breadth-first and in the alphabet's order, so each subset is first reached by its first prefix.
  std::optional<Word> first_word() {
    SequenceTable reached;  // a subset, and then the number of symbols left
    std::vector<Prefix> prefixes;
    const auto visit = [&](StateSet states, std::uint32_t left, Prefix prefix) {
      budget_.spend(16 + 8 * states.size());
      std::erase_if(states, [&](State state) {
        return !std::binary_search(finishing_[left].begin(), finishing_[left].end(), state);
      });
      if (states.empty() || states.front() >= first_avoided_) return;
      states.push_back(left);
      if (reached.intern(states) == prefixes.size()) prefixes.push_back(prefix);
    };
    visit(forwards_.start(), static_cast<std::uint32_t>(finishing_.size() - 1), {});
    for (std::uint32_t id = 0; id < reached.size(); ++id) {
      StateSet states = reached.copy(id);
      const std::uint32_t left = states.back();
      states.pop_back();
      if (left == 0 && states.back() < first_avoided_) return spelt_out(prefixes, id);
      for (Symbol symbol = 0; left > 0 && symbol < both_.symbols; ++symbol)
        visit(forwards_.step(states, symbol), left - 1, {id, symbol});
    }
    return std::nullopt;
  }

  static Word spelt_out(const std::vector<Prefix>& prefixes, std::uint32_t id) {
    Word word;
    for (; id != 0; id = prefixes[id].parent) word.push_back(prefixes[id].symbol);
    std::reverse(word.begin(), word.end());
    return word;
  }

  Nfa both_, reversed_;
  State first_avoided_;
  Budget& budget_;
  Simulator forwards_, backwards_;
  std::vector<StateSet> finishing_;  // for each k, the states that accept a word of length k
};

}  // namespace

Word first_word_by_length(const Nfa& wanted, const Nfa& avoided, Budget& budget) {
  return LengthSearch(wanted, avoided, budget).run();
}

}  // namespace myhill
