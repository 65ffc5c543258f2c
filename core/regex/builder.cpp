#include "core/regex/builder.hpp"

#include <array>

namespace myhill {

RegexBuilder::RegexBuilder() {
  intern({RegexOp::nothing});
  intern({RegexOp::empty_word});
}

NodeId RegexBuilder::intern(const RegexNode& node) {
  const NodeId id = ids_.intern(
      std::array{static_cast<std::uint32_t>(node.op), node.left, node.right, node.min, node.max});
  if (id == regex_.nodes.size()) regex_.add(node);
  return id;
}

NodeId RegexBuilder::symbol(Symbol symbol) {
  return symbol == epsilon ? empty_word : intern({RegexOp::symbol, symbol});
}

NodeId RegexBuilder::either(NodeId left, NodeId right) {
  if (left == nothing || left == right) return right;
  return right == nothing ? left : intern({RegexOp::either, left, right});
}

NodeId RegexBuilder::then(NodeId left, NodeId right) {
  if (left == nothing || right == nothing) return nothing;
  if (left == empty_word) return right;
  return right == empty_word ? left : intern({RegexOp::then, left, right});
}

NodeId RegexBuilder::star(NodeId operand) {
  if (const RegexNode& node = regex_.nodes[operand];
      node.op == RegexOp::either && node.left == empty_word)
    operand = node.right;
  if (operand == nothing || operand == empty_word) return empty_word;
  return regex_.nodes[operand].op == RegexOp::star ? operand : intern({RegexOp::star, operand});
}

NodeId RegexBuilder::adopt(const Regex& regex, const std::vector<NodeId>& substitutes) {
  std::vector<NodeId> ids;
  ids.reserve(regex.nodes.size());
  for (RegexNode node : regex.nodes) {
    if (!node.is_leaf()) node.left = ids[node.left];
    if (node.is_binary()) node.right = ids[node.right];
    ids.push_back(node.op == RegexOp::symbol && !substitutes.empty() ? substitutes[node.left]
                                                                     : intern(node));
  }
  return ids[regex.root];
}

const Regex& RegexBuilder::rooted_at(NodeId root) {
  regex_.root = root;
  return regex_;
}

Regex in_basic_operators(const Regex& regex, Symbol symbols, bool keep_plus, Budget& budget) {
  Regex basic;
  std::vector<NodeId> ids;
  const auto maybe = [&](NodeId operand) {
    return basic.add(RegexOp::either, operand, basic.add(RegexOp::empty_word));
  };
  const auto chain = [&](RegexOp op, std::optional<NodeId>& so_far, NodeId next) {
    budget.spend(32);
    so_far = so_far ? basic.add(op, *so_far, next) : next;
  };
  for (const RegexNode& node : regex.nodes) {
    const NodeId left = node.is_leaf() ? node.left : ids[node.left];
    std::optional<NodeId> built;
    if (node.op == RegexOp::any_symbol) {
      for (Symbol symbol = 0; symbol < symbols; ++symbol)
        chain(RegexOp::either, built, basic.add(RegexOp::symbol, symbol));
    } else if (node.op == RegexOp::optional) {
      built = maybe(left);
    } else if (node.op == RegexOp::plus && !keep_plus) {
      built = basic.add(RegexOp::then, left, basic.add(RegexOp::star, left));
    } else if (node.op == RegexOp::repeat) {
      for (std::uint32_t i = 0; i < (node.max == unbounded ? node.min : node.max); ++i)
        chain(RegexOp::then, built, i < node.min ? left : maybe(left));
      if (node.max == unbounded) chain(RegexOp::then, built, basic.add(RegexOp::star, left));
    } else {
      built = basic.add(node.op, left, node.is_binary() ? ids[node.right] : 0);
    }
    ids.push_back(built ? *built : basic.add(RegexOp::empty_word));
  }
  basic.root = ids[regex.root];
  return basic;
}

}  // namespace myhill
