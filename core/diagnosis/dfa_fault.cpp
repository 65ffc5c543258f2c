// If the state in which a run ends or sticks is wrong for every word that leads to it, it is to
// blame. Otherwise it holds two Myhill-Nerode classes, so some state of the run is the first to.
#include <algorithm>

#include "core/automata/operations.hpp"
#include "core/automata/pair_graph.hpp"
#include "core/automata/paths.hpp"
#include "core/automata/refinement.hpp"
#include "core/diagnosis/automaton_fault.hpp"

namespace myhill {
namespace {

using Reason = AutomatonFault::Reason;

class DfaDiagnosis {
 public:
  DfaDiagnosis(const Nfa& answer, const Word& word)
      : answer_(answer), dfa_(completed(answer)), word_(word), run_{answer.starts[0]} {
    for (const Symbol symbol : word) {
      const State next = dfa_.next(run_.back(), symbol);
      if (next == answer.size()) break;
      run_.push_back(next);
    }
  }

  [[nodiscard]] AutomatonFault by_classes(const Dfa& target, Budget& budget) const {
    const PairGraph pairs(target, dfa_, run_[0], budget);
    std::vector<std::vector<State>> pairs_at(dfa_.size());
    for (State pair = 0; pair < pairs.size(); ++pair) pairs_at[pairs[pair].answer].push_back(pair);

    const auto is_failed = [&](State pair) {
      const State wanted = pairs[pair].target;
      return is_stuck() ? !target.is_trap(target.next(wanted, word_[run_.size() - 1]))
                        : target.accepts_in(wanted) != dfa_.accepts_in(run_.back());
    };
    const std::vector<State>& at_end = pairs_at[run_.back()];
    if (std::all_of(at_end.begin(), at_end.end(), is_failed)) return fault_at_end();

    const State state = *std::find_if(run_.begin(), run_.end(),
                                      [&](State each) { return pairs_at[each].size() > 1; });
    const State first = pairs_at[state][0];
    const State second = pairs_at[state][1];
    const Word suffix =
        distinguishing_suffix(target, pairs[first].target, pairs[second].target, budget);
    return {Reason::merged,
            state,
            {pairs.first_word(first), pairs.first_word(second)},
            suffix,
            target.accepts_in(target.run(pairs[first].target, suffix))};
  }

  // For a target with too many classes to list: only the run's last state is looked at.
  [[nodiscard]] AutomatonFault by_last_state(const Nfa& target, Budget& budget) const {
    if (is_stuck()) return fault_at_end();
    const Nfa arrivals = leading_to(answer_, run_.back());
    const std::optional<Word> judged_rightly =
        dfa_.accepts_in(run_.back()) ? shortest_word(intersect(arrivals, target, budget), budget)
                                     : word_outside(target, arrivals, budget);
    if (!judged_rightly) return fault_at_end();
    return {
        Reason::merged, run_.back(), {word_, *judged_rightly}, {}, !dfa_.accepts_in(run_.back())};
  }

 private:
  static std::optional<Word> word_outside(const Nfa& target, const Nfa& words, Budget& budget) {
    Witness outside = compare(target, words, budget).extra;
    if (!outside.decided) budget.spend(budget.left() + 1);
    return std::move(outside.word);
  }

  [[nodiscard]] bool is_stuck() const { return run_.size() <= word_.size(); }

  [[nodiscard]] AutomatonFault fault_at_end() const {
    return fault_after(is_stuck() ? Reason::stuck : Reason::accepting, run_.back(), word_,
                       run_.size() - 1);
  }

  const Nfa& answer_;
  Dfa dfa_;
  const Word& word_;
  std::vector<State> run_;
};

}  // namespace

AutomatonFault diagnose_dfa(const Target& target, const Nfa& answer, const Word& misjudged,
                            Budget& budget) {
  budget.spend(std::uint64_t{answer.size()} * (2 + answer.symbols));
  const DfaDiagnosis diagnosis(answer, misjudged);
  try {
    Budget half = budget.share(2);
    return diagnosis.by_classes(target.minimal(half), half);
  } catch (const LimitReached&) {
    Budget other_half = budget.share(2);
    return diagnosis.by_last_state(target.nfa(), other_half);
  }
}

}  // namespace myhill
