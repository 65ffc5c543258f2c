// A regex as an NFA that remembers which part each move belongs to, so that a run can be read as
// the way in which a word is cut up.
#pragma once

#include <optional>

#include "core/regex/regex.hpp"

namespace myhill {

// One part of a regex matching one stretch of a word.
struct PartMatch {
  NodeId part;
  std::size_t begin, end;
  std::optional<std::size_t> parent;  // its position in the same list
};

class RegexMatcher {
 public:
  RegexMatcher(const Regex& regex, Symbol symbols, Budget& budget);

  [[nodiscard]] const Nfa& nfa() const { return nfa_; }
  // The whole comes first, and each part before its operands. The word must match.
  [[nodiscard]] std::vector<PartMatch> match(const Word& word, Budget& budget) const;
  // The part that has just begun in this state, if one has.
  [[nodiscard]] std::optional<NodeId> begun_in(State state) const { return begun_in_[state]; }

 private:
  Nfa nfa_;
  std::vector<Symbol> labels_;  // of the edges, before their marks became empty moves
  std::vector<std::optional<NodeId>> begun_in_;
};

}  // namespace myhill
