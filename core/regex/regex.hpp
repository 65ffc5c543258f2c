// A regex is a flat array of nodes in which operands come before their operator. Passes over it
// are loops, so no input can overflow the stack. Nodes may be shared.
#pragma once

#include <string>
#include <vector>

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

using NodeId = std::uint32_t;

enum class RegexOp : std::uint8_t {
  nothing,
  empty_word,
  symbol,
  any_symbol,
  either,
  then,
  star,
  plus,
  optional,
  repeat
};

inline constexpr std::uint32_t unbounded = UINT32_MAX;

struct RegexNode {
  RegexOp op = RegexOp::nothing;
  NodeId left = 0;  // the symbol, for RegexOp::symbol
  NodeId right = 0;
  std::uint32_t min = 0;  // for RegexOp::repeat
  std::uint32_t max = 0;
  Span span{};

  [[nodiscard]] bool is_leaf() const { return op < RegexOp::either; }
  [[nodiscard]] bool is_binary() const { return op == RegexOp::either || op == RegexOp::then; }
  [[nodiscard]] bool is_postfix() const { return op >= RegexOp::star; }
};

struct Regex {
  // The node added last is the root, unless `root` is set afterwards.
  NodeId add(const RegexNode& node) {
    nodes.push_back(node);
    return root = static_cast<NodeId>(nodes.size() - 1);
  }
  NodeId add(RegexOp op, NodeId left = 0, NodeId right = 0) {
    return add(RegexNode{op, left, right});
  }

  std::vector<RegexNode> nodes;
  NodeId root = 0;
};

// Throws LimitReached if the automaton would pass `limits.states`.
Nfa to_nfa(const Regex& regex, Symbol symbols, const Limits& limits = {});

// Uses ∪ and ^+, which have only one reading. Text past `most_bytes` is replaced by "…".
std::string to_text(const Regex& regex, const Alphabet& alphabet,
                    std::size_t most_bytes = SIZE_MAX);

// Symbols, constants and operators other than concatenation, with counted repeats written out.
std::uint64_t regex_size(const Regex& regex);

}  // namespace myhill
