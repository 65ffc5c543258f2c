#include <algorithm>

#include "core/diagnosis/repair.hpp"
#include "core/diagnosis/word_sieve.hpp"

namespace myhill {
namespace {

using Change = RegexRepair::Of;

// A candidate overwrites one node, and may use new nodes added at the end. That breaks the order of
// the nodes, which to_nfa does not rely on.
class RegexSearch {
 public:
  RegexSearch(const Target& target, const Regex& answer, Budget& budget)
      : examiner_(target, budget),
        budget_(budget),
        sieve_(answer),
        regex_(answer),
        size_(static_cast<NodeId>(answer.nodes.size())),
        symbols_(target.nfa().symbols) {}

  std::optional<RegexRepair> run() {
    for (const auto edit :
         {&RegexSearch::change_scope, &RegexSearch::change_operator, &RegexSearch::add_operator,
          &RegexSearch::change_symbol, &RegexSearch::change_piece}) {
      for (NodeId id = 0; id < size_; ++id) {
        if (!sieve_.may_admit_at(id)) continue;
        (this->*edit)(id, RegexNode(regex_.nodes[id]));
        regex_.nodes.resize(size_);
        if (found_) return found_;
      }
    }
    return std::nullopt;
  }

 private:
  NodeId add(const RegexNode& node) {
    regex_.nodes.push_back(node);
    return static_cast<NodeId>(regex_.nodes.size() - 1);
  }

  static RegexNode with_operand(RegexNode postfix, NodeId operand) {
    postfix.left = operand;
    return postfix;
  }

  void attempt(NodeId id, RegexNode replacement, Change of, Span place) {
    if (found_) return;
    budget_.spend(8 * regex_.nodes.size());
    std::swap(regex_.nodes[id], replacement);
    if (sieve_.admits(regex_, id) && examiner_.passes(to_nfa(regex_, symbols_)))
      found_ = {of, place};
    regex_.nodes[id] = replacement;
    for (; sieved_words_ < examiner_.known().size(); ++sieved_words_)
      sieve_.add(examiner_.known()[sieved_words_].first, examiner_.known()[sieved_words_].second);
  }

  // ab* for (ab)*, a ∪ b* for (a ∪ b)*, a ∪ bc for (a ∪ b)c, and each the other way round.
  void change_scope(NodeId id, const RegexNode& node) {
    if (node.is_leaf()) return;
    const RegexNode left = regex_.nodes[node.left];
    if (node.is_postfix()) {
      if (left.is_binary())
        attempt(id, {left.op, left.left, add(with_operand(node, left.right))}, Change::scope,
                node.span);
      return;
    }
    const RegexNode right = regex_.nodes[node.right];
    if (right.is_postfix()) {
      NodeId body = right.left;
      for (NodeId before = node.left;; before = regex_.nodes[before].left) {
        attempt_with_prefix(id, node, before, body, right);
        if (regex_.nodes[before].op != node.op) break;
        body = add({node.op, regex_.nodes[before].right, body});
      }
    }
    if (right.is_binary() && right.op != node.op)
      attempt(id, {right.op, add({node.op, node.left, right.left}), right.right}, Change::scope,
              node.span);
    if (left.is_binary() && left.op != node.op)
      attempt(id, {left.op, left.left, add({node.op, left.right, node.right})}, Change::scope,
              node.span);
  }

  // Lets `postfix` cover `body` and the last operand of the chain `before`.
  void attempt_with_prefix(NodeId id, const RegexNode& chain, NodeId before, NodeId body,
                           const RegexNode& postfix) {
    const RegexNode earlier = regex_.nodes[before];
    const bool continues = earlier.op == chain.op;
    const RegexNode widened =
        with_operand(postfix, add({chain.op, continues ? earlier.right : before, body}));
    attempt(id, continues ? RegexNode{chain.op, earlier.left, add(widened)} : widened,
            Change::scope, postfix.span);
  }

  void change_operator(NodeId id, const RegexNode& node) {
    if (node.is_binary())
      attempt(id,
              {node.op == RegexOp::either ? RegexOp::then : RegexOp::either, node.left, node.right},
              Change::joining, node.span);
    if (!node.is_postfix()) return;
    for (const RegexOp op : {RegexOp::star, RegexOp::plus, RegexOp::optional})
      attempt(id, {op, node.left}, Change::repetition, node.span);
    attempt(id, regex_.nodes[node.left], Change::repetition, node.span);
    if (node.op != RegexOp::repeat) return;
    for (const auto& [low, high] :
         {std::pair(1U, 1U), {-1U, -1U}, {1U, 0U}, {-1U, 0U}, {0U, 1U}, {0U, -1U}}) {
      const RegexNode counted{RegexOp::repeat, node.left, 0, node.min + low,
                              node.max == unbounded ? unbounded : node.max + high};
      if (counted.min <= counted.max && counted.min != unbounded)
        attempt(id, counted, Change::repetition, node.span);
    }
  }

  void add_operator(NodeId id, const RegexNode& node) {
    for (const RegexOp op : {RegexOp::star, RegexOp::plus, RegexOp::optional})
      attempt(id, {op, add(node)}, Change::repetition, node.span);
  }

  void change_symbol(NodeId id, const RegexNode& node) {
    if (!node.is_leaf()) return;
    for (Symbol symbol = 0; symbol < symbols_; ++symbol)
      attempt(id, {RegexOp::symbol, symbol}, Change::symbol, node.span);
    for (const RegexOp op : {RegexOp::empty_word, RegexOp::any_symbol})
      attempt(id, {op}, Change::symbol, node.span);
  }

  // One symbol too few, or one operand too many.
  void change_piece(NodeId id, const RegexNode& node) {
    if (node.is_binary()) {
      attempt(id, regex_.nodes[node.left], Change::piece, regex_.nodes[node.right].span);
      attempt(id, regex_.nodes[node.right], Change::piece, regex_.nodes[node.left].span);
    }
    const NodeId old = add(node);
    for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
      const NodeId extra = add({RegexOp::symbol, symbol});
      for (const RegexNode& option :
           {RegexNode{RegexOp::then, old, extra}, RegexNode{RegexOp::then, extra, old},
            RegexNode{RegexOp::either, old, extra}})
        attempt(id, option, Change::piece, node.span);
    }
  }

  Examiner examiner_;
  Budget& budget_;
  WordSieve sieve_;
  std::size_t sieved_words_ = 0;
  Regex regex_;
  NodeId size_;
  Symbol symbols_;
  std::optional<RegexRepair> found_;
};

}  // namespace

std::optional<RegexRepair> find_repair(const Target& target, const Regex& answer, Budget& budget) {
  try {
    return RegexSearch(target, answer, budget).run();
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace myhill
