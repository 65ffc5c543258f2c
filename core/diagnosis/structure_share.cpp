// No word is listed. Weights flow through the pairs of states one length at a time, and divide
// evenly among the target's transitions wherever there is a choice.
#include "core/diagnosis/structure_share.hpp"

#include <utility>

#include "core/automata/pair_graph.hpp"

namespace myhill {
namespace {

// With fewer, a list of short words would score well. With more, one slip would cost too much.
constexpr unsigned lengths_tested = 4;

class StructureTests {
 public:
  StructureTests(const Dfa& target, const Dfa& answer, Budget& budget)
      : target_(target),
        answer_(answer),
        pairs_(target, answer, 0, budget),
        pairs_at_(target.size()),
        sources_(target.size()) {
    budget.spend(std::uint64_t{pairs_.size()} * (24 + 3 * lengths_tested * target.symbols));
    for (State pair = 0; pair < pairs_.size(); ++pair)
      pairs_at_[pairs_[pair].target].push_back(pair);
    for (State state = 0; state < target.size(); ++state) {
      for (Symbol symbol = 0; symbol < target.symbols; ++symbol)
        sources_[target.next(state, symbol)].emplace_back(state, symbol);
    }
    arrivals_ = arrivals();
  }

  // Of the tests on one side of the language. A side without words cannot be failed.
  [[nodiscard]] double share_passed(bool inside) const {
    const Averages ahead = endings(inside);
    double passed = 0;
    double tests = 0;
    for (State state = 0; state < target_.size(); ++state) {
      if (target_.accepts_in(state) == inside) {
        ++tests;
        for (const State pair : pairs_at_[state])
          passed += answer_.accepts_in(pairs_[pair].answer) == inside ? arrivals_.of_pair[pair] : 0;
      }
      for (Symbol symbol = 0; symbol < target_.symbols; ++symbol) {
        if (ahead.lengths[target_.next(state, symbol)] == 0) continue;
        ++tests;
        for (const State pair : pairs_at_[state])
          passed += arrivals_.of_pair[pair] * ahead.of_pair[pairs_.next(pair, symbol)];
      }
    }
    return tests == 0 ? 1 : passed / tests;
  }

 private:
  struct Averages {
    std::vector<double> of_pair;
    std::vector<unsigned> lengths;  // for each state of the target, how many were averaged
  };

  // Starts with `values` for the length 0 at the states in `level`. `spread` passes a state's
  // values on to the next length, by calling reach(state) for each transition and adding to `next`.
  template <class Spread>
  [[nodiscard]] Averages over_lengths(std::vector<State> level, std::vector<double> values,
                                      Spread spread) const {
    Averages averages{std::vector<double>(pairs_.size()), std::vector<unsigned>(target_.size())};
    std::vector<double> next(pairs_.size());
    std::vector<unsigned> ways(target_.size());
    while (!level.empty()) {
      for (const State state : level) ++averages.lengths[state];
      std::vector<State> reached;
      const auto reach = [&](State state) {
        if (averages.lengths[state] == lengths_tested) return false;
        if (ways[state]++ == 0) reached.push_back(state);
        return true;
      };
      for (const State state : level) {
        for (const State pair : pairs_at_[state]) averages.of_pair[pair] += values[pair];
        spread(state, values, next, reach);
      }
      for (const State state : reached) {
        for (const State pair : pairs_at_[state])
          values[pair] = std::exchange(next[pair], 0) / ways[state];
        ways[state] = 0;
      }
      level = std::move(reached);
    }
    for (State pair = 0; pair < pairs_.size(); ++pair)
      averages.of_pair[pair] /= std::max(1U, averages.lengths[pairs_[pair].target]);
    return averages;
  }

  // For each pair, the share of the words that lead to its target state which lead to it.
  [[nodiscard]] Averages arrivals() const {
    std::vector<double> at_start(pairs_.size());
    at_start[0] = 1;
    return over_lengths({0}, std::move(at_start),
                        [&](State state, const auto& values, auto& next, const auto& reach) {
                          for (Symbol symbol = 0; symbol < target_.symbols; ++symbol) {
                            if (!reach(target_.next(state, symbol))) continue;
                            for (const State pair : pairs_at_[state])
                              next[pairs_.next(pair, symbol)] += values[pair];
                          }
                        });
  }

  // For each pair, the share of the endings to that side which the answer judges rightly.
  [[nodiscard]] Averages endings(bool inside) const {
    std::vector<State> ends;
    for (State state = 0; state < target_.size(); ++state) {
      if (target_.accepts_in(state) == inside) ends.push_back(state);
    }
    std::vector<double> is_right(pairs_.size());
    for (State pair = 0; pair < pairs_.size(); ++pair)
      is_right[pair] = answer_.accepts_in(pairs_[pair].answer) == inside ? 1 : 0;
    return over_lengths(std::move(ends), std::move(is_right),
                        [&](State state, const auto& values, auto& next, const auto& reach) {
                          for (const auto& [source, symbol] : sources_[state]) {
                            if (!reach(source)) continue;
                            for (const State pair : pairs_at_[source])
                              next[pair] += values[pairs_.next(pair, symbol)];
                          }
                        });
  }

  const Dfa& target_;
  const Dfa& answer_;
  PairGraph pairs_;
  std::vector<std::vector<State>> pairs_at_;  // by the target's state
  std::vector<std::vector<std::pair<State, Symbol>>> sources_;
  Averages arrivals_;
};

}  // namespace

StructureShare measure_structure(const Dfa& target, const Dfa& answer, Budget& budget) {
  const StructureTests tests(target, answer, budget);
  return {tests.share_passed(true), tests.share_passed(false)};
}

}  // namespace myhill
