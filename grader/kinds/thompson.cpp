// Kind thompson: an ε-NFA for a given regex, by any textbook's inductive construction.
#include "core/regex/thompson.hpp"
#include "grader/answers/automata/table_writer.hpp"

#include <fmt/format.h>

#include "core/automata/operations.hpp"
#include "core/regex/builder.hpp"
#include "core/support/text.hpp"
#include "grader/kinds/built_automaton.hpp"

namespace myhill {
namespace {

// How many edges enter and leave each state, which a renaming keeps.
std::vector<std::array<int, 3>> degrees(const Nfa& nfa) {
  std::vector<std::array<int, 3>> all(nfa.size());
  for (const Edge& edge : nfa.edges) {
    ++all[edge.from][edge.symbol == epsilon ? 0 : 1];
    ++all[edge.to][2];
  }
  std::sort(all.begin(), all.end());
  return all;
}

// Some books draw a trap state, but none leads an ε-move to it.
bool has_useless_empty_move(const Nfa& nfa, Budget& budget) {
  const std::vector<bool> useful = useful_states(nfa, budget);
  return std::any_of(nfa.edges.begin(), nfa.edges.end(), [&](const Edge& edge) {
    return edge.symbol == epsilon && !(useful[edge.from] && useful[edge.to]);
  });
}

// Every book spends at least one ε-move on each union and each star.
std::uint64_t least_empty_moves(const Regex& basic) {
  constexpr std::uint64_t more_than_any_answer = UINT32_MAX;
  std::vector<std::uint64_t> moves;
  moves.reserve(basic.nodes.size());
  for (const RegexNode& node : basic.nodes) {
    const std::uint64_t own = node.op == RegexOp::either || node.is_postfix() ? 1 : 0;
    moves.push_back(std::min(more_than_any_answer, own + (node.is_leaf() ? 0 : moves[node.left]) +
                                                       (node.is_binary() ? moves[node.right] : 0)));
  }
  return moves[basic.root];
}

// Every book closes a star's loop with an ε-move, so without those no useful state lies on a cycle.
bool loops_on_symbols(const std::vector<Edge>& transitions) {
  std::map<State, State> next;
  for (const Edge& edge : transitions) next[edge.from] = edge.to;
  for (const Edge& edge : transitions) {
    auto step = next.find(edge.to);
    for (std::size_t taken = 0; step != next.end() && taken < transitions.size(); ++taken) {
      if (step->first == edge.from) return true;
      step = next.find(step->second);
    }
  }
  return false;
}

class ThompsonChecker : public BuiltAutomatonChecker {
 public:
  explicit ThompsonChecker(const Exercise& exercise)
      : BuiltAutomatonChecker(exercise, *exercise.language.nfa) {
    Budget budget(exercise.limits.work / 10);
    worked_ = thompson(*exercise.language.regex, alphabet_.size(), budget);
    const std::vector<RegexNode>& nodes = exercise.language.regex->nodes;
    has_loose_ends_ = std::any_of(nodes.begin(), nodes.end(), [](const RegexNode& node) {
      return node.op == RegexOp::nothing;
    });
    least_empty_moves_ = has_loose_ends_
                             ? 0
                             : least_empty_moves(in_basic_operators(
                                   *exercise.language.regex, alphabet_.size(), true, budget));
    skeletons_.emplace_back(worked_, budget);
    skeletons_.emplace_back(thompson(*exercise.language.regex, alphabet_.size(), budget, true),
                            budget);
  }

  [[nodiscard]] std::string worked_solution() const override {
    return write_table(with_numbered_states(worked_), alphabet_);
  }

  [[nodiscard]] std::string givens() const override {
    return fmt::format("Regex: {}\n", to_text(*exercise_.language.regex, alphabet_, 10'000));
  }

 private:
  [[nodiscard]] bool lacks_empty_moves(const Nfa& nfa, const Skeleton& skeleton) const {
    const auto moves = std::count_if(nfa.edges.begin(), nfa.edges.end(),
                                     [](const Edge& edge) { return edge.symbol == epsilon; });
    return static_cast<std::uint64_t>(moves) < least_empty_moves_ ||
           loops_on_symbols(skeleton.transitions());
  }

  bool follows_construction(const Nfa& nfa, Budget& budget) const override {
    const Skeleton skeleton(nfa, budget);
    return (has_loose_ends_ || !has_useless_empty_move(nfa, budget)) &&
           !skeleton.shared_transition() && !lacks_empty_moves(nfa, skeleton) &&
           std::any_of(skeletons_.begin(), skeletons_.end(), [&](const Skeleton& known) {
             return known.is_isomorphic_to(skeleton, budget);
           });
  }

  [[nodiscard]] bool is_as_worked(const Nfa& repaired, const Nfa& answer) const override {
    return degrees(repaired) == degrees(worked_) && repaired.accepting == answer.accepting;
  }

  std::string departure(const Machine& machine, Budget& budget) const override {
    const Skeleton skeleton(machine.nfa, budget);
    if (const auto shared = skeleton.shared_transition()) {
      return fmt::format(
          "each symbol of the regex gets two states of its own, but the transition from {} on {} "
          "shares them.",
          quote(machine.names[shared->from]), quote(alphabet_.name(shared->symbol)));
    }
    if (skeleton.transitions().size() != skeletons_[0].transitions().size()) {
      return fmt::format("the regex has {}, each of which gets one transition, but you have {}.",
                         counted(skeletons_[0].transitions().size(), "symbol"),
                         skeleton.transitions().size());
    }
    if (lacks_empty_moves(machine.nfa, skeleton))
      return "each union and each star is built with ε-moves, and it has too few.";
    return "its ε-moves do not join the pieces as the regex does.";
  }

  Nfa worked_;
  bool has_loose_ends_ = false;  // only ∅ leaves any
  std::uint64_t least_empty_moves_ = 0;
  std::vector<Skeleton> skeletons_;
};

}  // namespace

std::unique_ptr<const Checker> make_thompson_checker(const KindSetup& setup) {
  return std::make_unique<ThompsonChecker>(setup.exercise);
}

}  // namespace myhill
