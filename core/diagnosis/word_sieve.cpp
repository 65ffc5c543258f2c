#include "core/diagnosis/word_sieve.hpp"

#include <algorithm>
#include <utility>

namespace myhill {
namespace {

using Matrix = std::uint64_t;

constexpr std::size_t longest_sieved = 7;
// Past this the budget may end a search for a repair, and how far it gets decides credit.
constexpr std::size_t most_parts_sieved = 200;
constexpr NodeId no_holder = UINT32_MAX;
constexpr Matrix empty_stretches = 0x8040201008040201;
constexpr Matrix all_stretches = 0x80C0E0F0F8FCFEFF;
constexpr Matrix first_column = 0x0101010101010101;

// The stretches of `left` that end at `joint`, each followed by those of `right` that begin there.
Matrix joined_at(Matrix left, Matrix right, std::size_t joint) {
  return ((left >> joint) & first_column) * ((right >> (8 * joint)) & 0xFF);
}

Matrix followed(Matrix left, Matrix right, std::size_t length) {
  Matrix result = 0;
  for (std::size_t joint = 0; joint <= length; ++joint) result |= joined_at(left, right, joint);
  return result;
}

Matrix once_or_more(Matrix matrix, std::size_t length) {
  for (std::size_t joint = 1; joint < length; ++joint) matrix |= joined_at(matrix, matrix, joint);
  return matrix;
}

// More rounds than symbols can only add empty ones.
Matrix times(Matrix matrix, std::uint32_t rounds, std::size_t length) {
  Matrix result = empty_stretches;
  for (std::size_t round = 0; round < rounds && round <= length; ++round)
    result = followed(result, matrix, length);
  return result;
}

}  // namespace

// It fails on named parts, from which a change would have several ways up.
bool WordSieve::find_holders() {
  if (original_.nodes.size() > most_parts_sieved) return false;
  is_hopeless_.resize(original_.nodes.size());
  holders_.assign(original_.nodes.size(), no_holder);
  const auto hold = [&](NodeId part, NodeId holder) {
    return std::exchange(holders_[part], holder) == no_holder;
  };
  for (NodeId id = 0; id < original_.nodes.size(); ++id) {
    const RegexNode& node = original_.nodes[id];
    if ((!node.is_leaf() && !hold(node.left, id)) || (node.is_binary() && !hold(node.right, id)))
      return false;
  }
  return true;
}

WordSieve::Stretches WordSieve::apply(const RegexNode& node, Stretches left, Stretches right,
                                      const Word& word) {
  switch (node.op) {
    case RegexOp::nothing:
      return 0;
    case RegexOp::empty_word:
      return empty_stretches;
    case RegexOp::either:
      return left | right;
    case RegexOp::then:
      return followed(left, right, word.size());
    case RegexOp::star:
      return once_or_more(left, word.size()) | empty_stretches;
    case RegexOp::plus:
      return once_or_more(left, word.size());
    case RegexOp::optional:
      return left | empty_stretches;
    case RegexOp::repeat:
      return followed(times(left, node.min, word.size()),
                      times(left | empty_stretches, node.max - node.min, word.size()), word.size());
    case RegexOp::symbol:
    case RegexOp::any_symbol:
      break;
  }
  Stretches symbols = 0;
  for (std::size_t at = 0; at < word.size(); ++at)
    symbols |= Stretches{node.op == RegexOp::any_symbol || word[at] == node.left} << (9 * at + 1);
  return symbols;
}

// It recurses only through new nodes, of which one change has few.
WordSieve::Stretches WordSieve::evaluate(const Regex& changed, NodeId part,
                                         const Trial& trial) const {
  const auto operand = [&](NodeId id) {
    return id < trial.of_part.size() ? trial.of_part[id] : evaluate(changed, id, trial);
  };
  const RegexNode& node = changed.nodes[part];
  return apply(node, node.is_leaf() ? 0 : operand(node.left),
               node.is_binary() ? operand(node.right) : 0, trial.word);
}

void WordSieve::add(const Word& word, bool is_wanted) {
  if (word.size() > longest_sieved || !applies_) return;
  Trial trial{word, is_wanted};
  trial.of_part.reserve(original_.nodes.size());
  for (NodeId id = 0; id < original_.nodes.size(); ++id)
    trial.of_part.push_back(evaluate(original_, id, trial));
  // No operator turns more matches into fewer, so a part's best is to match everything or nothing.
  const Stretches best = is_wanted ? all_stretches : 0;
  for (NodeId id = 0; id < original_.nodes.size(); ++id)
    is_hopeless_[id] = is_hopeless_[id] || !is_right(id, best, trial);
  trials_.push_back(std::move(trial));
}

bool WordSieve::is_right(NodeId part, Stretches now, const Trial& trial) const {
  const auto is_matched = [&](Stretches whole) { return ((whole >> trial.word.size()) & 1) != 0; };
  const bool was_matched = is_matched(trial.of_part[original_.root]);
  while (part != original_.root) {
    // A match is lost only if the part loses a stretch, and gained only if it gains one.
    const Stretches before = trial.of_part[part];
    if ((was_matched ? before & ~now : now & ~before) == 0 || holders_[part] == no_holder)
      return was_matched == trial.is_wanted;
    const RegexNode& holder = original_.nodes[holders_[part]];
    now = holder.left == part
              ? apply(holder, now, holder.is_binary() ? trial.of_part[holder.right] : 0, trial.word)
              : apply(holder, trial.of_part[holder.left], now, trial.word);
    part = holders_[part];
  }
  return is_matched(now) == trial.is_wanted;
}

bool WordSieve::admits(const Regex& changed, NodeId part) {
  const auto failed = std::find_if(trials_.begin(), trials_.end(), [&](const Trial& trial) {
    return !is_right(part, evaluate(changed, part, trial), trial);
  });
  if (failed == trials_.end()) return true;
  // The next candidate is much like this one.
  if (failed != trials_.begin()) std::iter_swap(failed, trials_.begin());
  return false;
}

}  // namespace myhill
