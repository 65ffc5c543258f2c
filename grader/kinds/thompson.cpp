// Kind thompson: an ε-NFA for a given regex, by any textbook's inductive construction.
#include "core/regex/thompson.hpp"

#include <fmt/core.h>

#include "core/automata/operations.hpp"
#include "core/regex/builder.hpp"
#include "core/support/text.hpp"
#include "grader/answers/description.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/hints.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/form.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/preview.hpp"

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
    const std::uint64_t own = node.op == Op::either || node.is_postfix() ? 1 : 0;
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

class ThompsonChecker : public Checker {
 public:
  explicit ThompsonChecker(const Exercise& exercise)
      : exercise_(exercise), alphabet_(exercise.alphabet), target_(*exercise.language.nfa) {
    Budget budget(exercise.limits.work / 10);
    worked_ = thompson(*exercise.language.regex, alphabet_.size(), budget);
    const std::vector<RegexNode>& nodes = exercise.language.regex->nodes;
    has_loose_ends_ = std::any_of(nodes.begin(), nodes.end(),
                                  [](const RegexNode& node) { return node.op == Op::nothing; });
    least_empty_moves_ = has_loose_ends_
                             ? 0
                             : least_empty_moves(in_basic_operators(
                                   *exercise.language.regex, alphabet_.size(), true, budget));
    skeletons_.emplace_back(worked_, budget);
    skeletons_.emplace_back(thompson(*exercise.language.regex, alphabet_.size(), budget, true),
                            budget);
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    const Description description = read_description(answer, options_);
    return settle(
        description.readings(), [&](const Description* read) { return judge(*read); },
        [&](const Description* read) { return read->show(alphabet_); });
  }

  [[nodiscard]] std::string reading_of(std::string_view answer) const override {
    return read_description(answer, options_).show(alphabet_);
  }
  [[nodiscard]] Preview preview(std::string_view answer) const override {
    return preview_description(read_description(answer, options_), options_);
  }
  [[nodiscard]] std::string answer_template() const override {
    return table_template(alphabet_, true);
  }
  [[nodiscard]] std::string givens() const override {
    return fmt::format("Regex: {}\n", to_text(*exercise_.language.regex, alphabet_, 10'000));
  }

 private:
  [[nodiscard]] Result judge(const Description& description) const {
    if (!description.machine)
      return Result::incorrect("wrong-form",
                               "This is a regex, but the exercise asks for an automaton.");
    const Machine& machine = *description.machine;
    Budget budget(exercise_.limits.work);
    const Difference difference = decide(target_.nfa(), machine.nfa, budget);
    Result result = Result::correct();
    record_difference(result, difference, alphabet_);
    if (difference.equal() && machine.named_states() == machine.nfa.size() &&
        follows_construction(machine.nfa, budget))
      return result;

    result.verdict = Verdict::incorrect;
    result.credit = 0;
    const std::optional<AutomatonRepair> slip = likeliest_slip(machine);
    if (slip) result.messages.push_back(repair_hint(*slip, machine, alphabet_));
    explain_difference(result, difference, alphabet_, &machine);
    if (difference.equal())
      result.say("not-the-construction",
                 "Its language is right, but it does not follow the construction: " +
                     departure(machine, budget));
    if (exercise_.options.partial_credit) {
      give_credit(result,
                  slip                 ? one_slip_credit
                  : difference.equal() ? wrong_form_credit
                                       : 0,
                  slip                 ? "your answer is one change from right"
                  : difference.equal() ? "only the language is right"
                                       : "no single change was found that makes your answer right");
    }
    return result;
  }

  [[nodiscard]] bool lacks_empty_moves(const Nfa& nfa, const Skeleton& skeleton) const {
    const auto moves = std::count_if(nfa.edges.begin(), nfa.edges.end(),
                                     [](const Edge& edge) { return edge.symbol == epsilon; });
    return static_cast<std::uint64_t>(moves) < least_empty_moves_ ||
           loops_on_symbols(skeleton.transitions());
  }

  bool follows_construction(const Nfa& nfa, Budget& budget) const {
    const Skeleton skeleton(nfa, budget);
    return (has_loose_ends_ || !has_useless_empty_move(nfa, budget)) &&
           !skeleton.shared_transition() && !lacks_empty_moves(nfa, skeleton) &&
           std::any_of(skeletons_.begin(), skeletons_.end(), [&](const Skeleton& known) {
             return known.is_isomorphic_to(skeleton, budget);
           });
  }

  // Several cells may each allow a repair. The slip is the one whose repair leaves no loose ends.
  [[nodiscard]] std::optional<AutomatonRepair> likeliest_slip(const Machine& machine) const {
    Budget budget(exercise_.limits.work / 4);
    std::optional<AutomatonRepair> best;
    std::ptrdiff_t best_rank = -1;
    search_repairs(target_, machine.nfa, machine.named_states(), false, budget,
                   [&](const AutomatonRepair& repair) {
                     if (!follows_construction(repair.repaired, budget)) return false;
                     const std::vector<bool> useful = useful_states(repair.repaired, budget);
                     const bool as_worked = degrees(repair.repaired) == degrees(worked_) &&
                                            repair.repaired.accepting == machine.nfa.accepting;
                     const std::ptrdiff_t rank =
                         2 * std::count(useful.begin(), useful.end(), true) + (as_worked ? 1 : 0);
                     if (rank > best_rank) std::tie(best, best_rank) = std::pair(repair, rank);
                     return best_rank > 2 * static_cast<std::ptrdiff_t>(useful.size());
                   });
    return best;
  }

  std::string departure(const Machine& machine, Budget& budget) const {
    if (machine.named_states() < machine.nfa.size())
      return "a transition reads several symbols at once.";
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

  const Exercise& exercise_;
  const Alphabet& alphabet_;
  ReadOptions options_{alphabet_, exercise_.limits, exercise_.options.plus, true};
  Target target_;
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
