// Compares two languages exactly, and finds the first word of each difference: the shortest, and
// among those the first in the alphabet's order.
//
// Product search is fastest on ordinary answers, and antichain search survives NFAs whose DFAs
// are huge. They take turns with growing allowances, so neither wastes much of the other's time.
// Between turns come two shortcuts for what defeats both: inclusion_proof.hpp and
// length_search.hpp.
#pragma once

#include <optional>

#include "core/automata/dfa.hpp"

namespace myhill {

// One direction of a comparison.
struct Witness {
  bool decided = false;      // false where the budget ran out first
  std::optional<Word> word;  // empty if there is none
  friend bool operator==(const Witness&, const Witness&) = default;
};

struct Difference {
  Witness missing;  // in the target, not in the answer
  Witness extra;    // in the answer, not in the target

  [[nodiscard]] bool decided() const { return missing.decided && extra.decided; }
  [[nodiscard]] bool differs() const { return missing.word || extra.word; }
  [[nodiscard]] bool equal() const { return decided() && !differs(); }
  // The shorter of the two words. Requires differs().
  [[nodiscard]] const Word& first_word() const;
  friend bool operator==(const Difference&, const Difference&) = default;
};

// A language prepared for many comparisons. It keeps its minimal DFA only when that is cheap to
// build, and never changes afterwards, so no result depends on what was compared before.
class Target {
 public:
  explicit Target(Nfa nfa);

  [[nodiscard]] const Nfa& nfa() const { return nfa_; }
  [[nodiscard]] const std::optional<Dfa>& small_dfa() const { return small_dfa_; }
  // The small one, or else one that is built now. Throws LimitReached.
  [[nodiscard]] Dfa minimal(Budget& budget) const {
    return small_dfa_ ? *small_dfa_ : minimal_dfa(nfa_, budget);
  }

 private:
  Nfa nfa_;
  std::optional<Dfa> small_dfa_;
};

// These two never throw LimitReached: they leave a direction undecided.
[[nodiscard]] Difference compare(const Target& target, const Nfa& answer, Budget& budget);
[[nodiscard]] Difference compare(const Nfa& target, const Nfa& answer, Budget& budget);

// Throws LimitReached unless it finds a difference or shows that there is none.
[[nodiscard]] Difference decide(const Nfa& target, const Nfa& answer, Budget& budget);

}  // namespace myhill
