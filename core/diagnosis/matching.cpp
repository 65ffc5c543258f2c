#include "core/diagnosis/matching.hpp"

#include "core/automata/paths.hpp"

namespace myhill {
namespace {

// Marks are symbols beyond the alphabet: one that ends any part, and then one that begins each.
Symbol end_mark(Symbol symbols) { return symbols; }
Symbol begin_mark(Symbol symbols, NodeId part) { return symbols + 1 + part; }

Regex with_marks(const Regex& regex, Symbol symbols) {
  Regex marked;
  marked.nodes.reserve(4 * regex.nodes.size() + 1);
  const NodeId end = marked.add(RegexOp::symbol, end_mark(symbols));
  std::vector<NodeId> copies;
  copies.reserve(regex.nodes.size());
  for (RegexNode node : regex.nodes) {
    if (!node.is_leaf()) node.left = copies[node.left];
    if (node.is_binary()) node.right = copies[node.right];
    const NodeId begin =
        marked.add(RegexOp::symbol, begin_mark(symbols, static_cast<NodeId>(copies.size())));
    const NodeId rest = marked.add(RegexOp::then, marked.add(node), end);
    copies.push_back(marked.add(RegexOp::then, begin, rest));
  }
  marked.root = copies[regex.root];
  return marked;
}

}  // namespace

RegexMatcher::RegexMatcher(const Regex& regex, Symbol symbols, Budget& budget) {
  constexpr std::uint64_t steps_for_a_state = 16;
  budget.spend(64 * regex.nodes.size());
  Limits limits;
  limits.states = budget.left() / steps_for_a_state;
  nfa_ = to_nfa(with_marks(regex, symbols), symbols, limits);
  budget.spend(steps_for_a_state * nfa_.size());
  begun_in_.resize(nfa_.size());
  labels_.reserve(nfa_.edges.size());
  for (Edge& edge : nfa_.edges) {
    labels_.push_back(edge.symbol);
    if (edge.symbol < symbols || edge.symbol == epsilon) continue;
    if (edge.symbol != end_mark(symbols)) begun_in_[edge.to] = edge.symbol - begin_mark(symbols, 0);
    edge.symbol = epsilon;
  }
}

std::vector<PartMatch> RegexMatcher::match(const Word& word, Budget& budget) const {
  std::vector<PartMatch> matches;
  std::vector<std::size_t> open;
  std::size_t read = 0;
  const Path path = accepting_path(nfa_, word, budget);
  matches.reserve(path.edges.size() / 2);
  for (const std::size_t edge : path.edges) {
    const Symbol label = labels_[edge];
    if (label < nfa_.symbols) {
      ++read;
    } else if (label == end_mark(nfa_.symbols)) {
      matches[open.back()].end = read;
      open.pop_back();
    } else if (label != epsilon) {
      matches.push_back({label - begin_mark(nfa_.symbols, 0), read, read,
                         open.empty() ? std::nullopt : std::optional(open.back())});
      open.push_back(matches.size() - 1);
    }
  }
  return matches;
}

}  // namespace myhill
