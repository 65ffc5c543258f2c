#include "core/regex/optional_run.hpp"

#include <algorithm>

#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

constexpr std::size_t largest_factor = 32;
constexpr std::size_t most_shapes = 16;

// Empty if the part is too large.
std::vector<std::uint32_t> shape_of(const Regex& regex, NodeId part) {
  std::vector<std::uint32_t> shape;
  std::vector<NodeId> parts{part};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i == largest_factor) return {};
    const RegexNode& node = regex.nodes[parts[i]];
    shape.insert(shape.end(), {static_cast<std::uint32_t>(node.op),
                               node.op == RegexOp::symbol ? node.left : node.min, node.max});
    if (!node.is_leaf()) parts.push_back(node.left);
    if (node.is_binary()) parts.push_back(node.right);
  }
  return shape;
}

bool add_factor(OptionalRun& run, SequenceTable& shapes, const Regex& regex, NodeId factor) {
  const auto parts = options_of(regex, factor);
  if (!parts) return false;
  std::vector<OptionalRun::Option> options;
  for (const NodeId part : *parts) {
    const std::vector<std::uint32_t> shape = shape_of(regex, part);
    if (shape.empty() || shapes.size() > most_shapes) return false;
    options.push_back({part, shapes.intern(shape)});
  }
  run.factors.push_back(std::move(options));
  return true;
}

}  // namespace

std::optional<std::vector<NodeId>> options_of(const Regex& regex, NodeId part) {
  std::vector<NodeId> options;
  std::vector<NodeId> parts{part};
  bool may_be_empty = false;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i == largest_factor) return std::nullopt;
    const RegexNode& node = regex.nodes[parts[i]];
    const bool is_optional = node.op == RegexOp::optional ||
                             (node.op == RegexOp::repeat && node.min == 0 && node.max == 1);
    may_be_empty |= is_optional || node.op == RegexOp::empty_word;
    if (is_optional || node.op == RegexOp::either) {
      parts.push_back(node.left);
    } else if (node.op != RegexOp::empty_word) {
      options.push_back(parts[i]);
    }
    if (node.op == RegexOp::either) parts.push_back(node.right);
  }
  return may_be_empty ? std::optional(std::move(options)) : std::nullopt;
}

std::optional<OptionalRun> optional_run_ending(const Regex& regex, const RegexNode& concatenation) {
  // Most concatenations end in something else, and should cost nothing here.
  const RegexOp last = regex.nodes[concatenation.right].op;
  if (last != RegexOp::optional && last != RegexOp::either && last != RegexOp::repeat)
    return std::nullopt;
  OptionalRun run;
  SequenceTable shapes;
  for (const RegexNode* node = &concatenation; add_factor(run, shapes, regex, node->right);) {
    run.before = node->left;
    node = &regex.nodes[node->left];
    if (node->op != RegexOp::then) break;
  }
  run.shapes = shapes.size();
  return run.factors.size() < shortest_optional_run ? std::nullopt : std::optional(std::move(run));
}

}  // namespace myhill
