#include "core/diagnosis/closeness.hpp"

#include <algorithm>

#include "core/automata/operations.hpp"
#include "core/automata/pair_graph.hpp"

namespace myhill {
namespace {

// The number of words that end in a state that `counts`, if it is finite. Every state is reachable.
template <class Graph, class Counts>
std::optional<std::uint64_t> count_paths(const Graph& graph, Symbol symbols, Counts counts) {
  // A topological order leaves out the states on a cycle and after one, which infinitely many
  // reach.
  std::vector<std::size_t> waiting(graph.size());
  for (State state = 0; state < graph.size(); ++state) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) ++waiting[graph.next(state, symbol)];
  }
  std::vector<std::uint64_t> paths(graph.size());
  std::vector<State> ready;
  if (waiting[0] == 0) ready.push_back(0);
  paths[0] = 1;
  std::uint64_t words = 0;
  const auto add = [](std::uint64_t& sum, std::uint64_t more) {
    sum = std::min<std::uint64_t>(sum + more, INT64_MAX);
  };
  for (std::size_t i = 0; i < ready.size(); ++i) {
    if (counts(ready[i])) add(words, paths[ready[i]]);
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      const State next = graph.next(ready[i], symbol);
      add(paths[next], paths[ready[i]]);
      if (--waiting[next] == 0) ready.push_back(next);
    }
  }
  for (State state = 0; state < graph.size(); ++state) {
    if (waiting[state] > 0 && counts(state)) return std::nullopt;
  }
  return words;
}

bool is_reverse_of(const Dfa& target, const Dfa& answer, const Difference& difference,
                   Budget& budget) {
  // A few words nearly always show that it is not.
  const auto refutes = [&](const Word& word) {
    const Word backwards(word.rbegin(), word.rend());
    return target.accepts_in(target.run(0, word)) != answer.accepts_in(answer.run(0, backwards)) ||
           answer.accepts_in(answer.run(0, word)) != target.accepts_in(target.run(0, backwards));
  };
  // A language cannot lie strictly inside its reverse.
  return difference.missing.word && difference.extra.word && !refutes(*difference.missing.word) &&
         !refutes(*difference.extra.word) &&
         compare(reverse(target.to_nfa()), answer.to_nfa(), budget).equal();
}

}  // namespace

std::optional<std::uint64_t> count_words(const Dfa& dfa) {
  return count_paths(dfa, dfa.symbols, [&](State state) { return dfa.accepts_in(state); });
}

Closeness measure_closeness(const Dfa& target, const Dfa& answer, const Difference& difference,
                            Budget& budget) {
  const PairGraph pairs(target, answer, 0, budget);
  const auto is_misjudged = [&](State pair) {
    return target.accepts_in(pairs[pair].target) != answer.accepts_in(pairs[pair].answer);
  };
  Closeness closeness{true, is_reverse_of(target, answer, difference, budget), answer.size() == 1,
                      count_paths(pairs, target.symbols, is_misjudged)};
  for (State pair = 0; pair < pairs.size(); ++pair) closeness.is_complement &= is_misjudged(pair);
  return closeness;
}

}  // namespace myhill
