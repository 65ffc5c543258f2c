// Builds regexes as a person would write them down, without the ∅ and ε that constructions leave.
#pragma once

#include "core/regex/regex.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {

class RegexBuilder {
 public:
  static constexpr NodeId nothing = 0;
  static constexpr NodeId empty_word = 1;

  RegexBuilder();

  // `epsilon` gives the empty word.
  NodeId symbol(Symbol symbol);
  NodeId either(NodeId left, NodeId right);
  NodeId then(NodeId left, NodeId right);
  NodeId star(NodeId operand);
  // Copies a regex in as it is. With `substitutes`, symbol i becomes substitutes[i].
  NodeId adopt(const Regex& regex, const std::vector<NodeId>& substitutes = {});

  // Valid until the next call on this builder.
  const Regex& rooted_at(NodeId root);

 private:
  // Equal nodes are one node, so that R ∪ R can be seen.
  NodeId intern(const RegexNode& node);

  Regex regex_;
  SequenceTable ids_;
};

// With only symbols, ε, ∅, union, concatenation and star; R⁺ stays if `keep_plus`.
Regex in_basic_operators(const Regex& regex, Symbol symbols, bool keep_plus, Budget& budget);

}  // namespace myhill
