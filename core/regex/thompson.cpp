#include "core/regex/thompson.hpp"

#include "core/automata/operations.hpp"
#include "core/automata/simulator.hpp"
#include "core/regex/builder.hpp"
#include "core/support/text.hpp"

namespace myhill {

Nfa thompson(const Regex& regex, Symbol symbols, Budget& budget, bool keep_plus) {
  struct Piece {
    NodeId node;
    State start, end;
  };
  const Regex basic = in_basic_operators(regex, symbols, keep_plus, budget);
  Nfa nfa(symbols);
  nfa.starts = {nfa.add_state()};
  std::vector<Piece> pending{{basic.root, 0, nfa.add_state(true)}};
  while (!pending.empty()) {
    budget.spend(64);
    const Piece piece = pending.back();
    pending.pop_back();
    const RegexNode& node = basic.nodes[piece.node];
    const auto inner = [&](NodeId operand) {
      const Piece part{operand, nfa.add_state(), nfa.add_state()};
      nfa.add_edge(piece.start, epsilon, part.start);
      nfa.add_edge(part.end, epsilon, piece.end);
      pending.push_back(part);
      return part;
    };
    if (node.op == RegexOp::symbol || node.op == RegexOp::empty_word) {
      nfa.add_edge(piece.start, node.op == RegexOp::symbol ? node.left : epsilon, piece.end);
    } else if (node.op == RegexOp::either) {
      inner(node.left);
      inner(node.right);
    } else if (node.op == RegexOp::then) {
      const Edge joint{nfa.add_state(), epsilon, nfa.add_state()};
      nfa.edges.push_back(joint);
      pending.insert(pending.end(),
                     {{node.right, joint.to, piece.end}, {node.left, piece.start, joint.from}});
    } else if (node.is_postfix()) {
      const Piece part = inner(node.left);
      nfa.add_edge(part.end, epsilon, part.start);
      if (node.op == RegexOp::star) nfa.add_edge(piece.start, epsilon, piece.end);
    }
  }
  return nfa;
}

Skeleton::Skeleton(const Nfa& nfa, Budget& budget) {
  const std::vector<bool> useful = useful_states(nfa, budget);
  for (const Edge& edge : nfa.edges) {
    budget.spend(1 + transitions_.size());
    if (edge.symbol != epsilon && useful[edge.from] && useful[edge.to] &&
        !holds(transitions_, edge))
      transitions_.push_back(edge);
  }
  Simulator simulator(nfa, budget);
  for (std::size_t i = 0; i <= transitions_.size(); ++i) {
    budget.spend(4 * transitions_.size());
    const StateSet reached =
        i < transitions_.size() ? simulator.closure({transitions_[i].to}) : simulator.start();
    std::vector<bool>& row = leads_to_.emplace_back();
    for (const Edge& next : transitions_)
      row.push_back(std::binary_search(reached.begin(), reached.end(), next.from));
    row.push_back(nfa.accepts_in(reached));
  }
}

std::optional<Edge> Skeleton::shared_transition() const {
  for (auto edge = transitions_.begin(); edge != transitions_.end(); ++edge) {
    const auto shares = [&](const Edge& earlier) {
      return earlier.from == edge->from || earlier.to == edge->to;
    };
    if (edge->from == edge->to || std::any_of(transitions_.begin(), edge, shares)) return *edge;
  }
  return std::nullopt;
}

std::vector<std::uint32_t> Skeleton::signature(std::size_t transition) const {
  const std::size_t outside = transitions_.size();
  std::vector<std::uint32_t> values{transitions_[transition].symbol,
                                    leads_to_[outside][transition],
                                    leads_to_[transition][outside],
                                    leads_to_[transition][transition],
                                    0,
                                    0};
  for (std::size_t other = 0; other < outside; ++other) {
    values[4] += leads_to_[transition][other] ? 1 : 0;
    values[5] += leads_to_[other][transition] ? 1 : 0;
  }
  return values;
}

// Backtracking, which is quick because signatures leave few choices.
bool Skeleton::is_isomorphic_to(const Skeleton& other, Budget& budget) const {
  const std::size_t size = transitions_.size();
  if (size != other.transitions_.size() || leads_to_[size][size] != other.leads_to_[size][size])
    return false;
  budget.spend(4 * size * size);
  std::vector<std::vector<std::uint32_t>> mine, theirs;
  for (std::size_t i = 0; i < size; ++i) {
    mine.push_back(signature(i));
    theirs.push_back(other.signature(i));
  }
  if (!std::is_permutation(mine.begin(), mine.end(), theirs.begin())) return false;
  std::vector<std::size_t> image;
  for (std::size_t candidate = 0; image.size() < size; ++candidate) {
    if (candidate == size) {
      if (image.empty()) return false;
      candidate = image.back();
      image.pop_back();
      continue;
    }
    budget.spend(4 + image.size());
    const std::size_t next = image.size();
    bool fits = mine[next] == theirs[candidate];
    for (std::size_t i = 0; fits && i < next; ++i) {
      fits = image[i] != candidate && leads_to_[i][next] == other.leads_to_[image[i]][candidate] &&
             leads_to_[next][i] == other.leads_to_[candidate][image[i]];
    }
    if (fits) image.push_back(std::exchange(candidate, SIZE_MAX));
  }
  return true;
}

}  // namespace myhill
