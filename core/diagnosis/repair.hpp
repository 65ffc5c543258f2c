// Searches for one small change that makes a wrong answer right.
//
// Every failed candidate leaves a counterexample, and later candidates must first get those words
// right. Few of them then need a full comparison.
#pragma once

#include <functional>

#include "core/automata/compare.hpp"
#include "core/regex/regex.hpp"

namespace myhill {

// Tells whether candidates have the target's language.
class Examiner {
 public:
  Examiner(const Target& target, Budget& budget) : target_(target), budget_(budget) {}
  bool passes(const Nfa& candidate);
  // The counterexamples so far, each with whether it is in the language.
  [[nodiscard]] const std::vector<std::pair<Word, bool>>& known() const { return known_; }

 private:
  const Target& target_;
  Budget& budget_;
  std::vector<std::pair<Word, bool>> known_;
};

struct AutomatonRepair {
  enum class Of : std::uint8_t { acceptance, start, transition } of;
  State state;
  Symbol symbol;
  std::optional<std::size_t> edge;  // the one that changes, unless one is added
  Nfa repaired;
};

// Offers each repair that has the target's language to `accept`, until that returns true.
// Only the first `named_states` are touched. Stops quietly when the budget ends.
void search_repairs(const Target& target, const Nfa& answer, State named_states,
                    bool keep_deterministic, Budget& budget,
                    const std::function<bool(const AutomatonRepair&)>& accept);

struct RegexRepair {
  enum class Of : std::uint8_t { scope, repetition, joining, symbol, piece } of;
  Span place;
};

std::optional<RegexRepair> find_repair(const Target& target, const Regex& answer, Budget& budget);

}  // namespace myhill
