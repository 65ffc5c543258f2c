#include "core/repair/closeness.hpp"

#include <algorithm>
#include <array>

#include "core/automata/compare.hpp"
#include "core/automata/operations.hpp"

namespace myhill {
namespace {

constexpr std::size_t fewest_lengths = 24;
constexpr std::size_t most_lengths = 100;

Dfa flipped(Dfa dfa) {
  for (std::uint8_t& accepts : dfa.accepting) accepts ^= 1;
  return dfa;
}

// For each length, the shares of all words that are rejected and accepted. Both are summed, because
// 1 - x would lose a small one to rounding.
std::vector<std::array<double, 2>> shares_by_length(const Dfa& dfa, std::size_t lengths,
                                                    Budget& budget) {
  budget.spend(lengths * dfa.table.size());
  std::vector<std::array<double, 2>> shares(lengths);
  std::vector<double> weight(dfa.size());
  weight[0] = 1;
  for (std::array<double, 2>& share : shares) {
    std::vector<double> next(dfa.size());
    for (State state = 0; state < dfa.size(); ++state) {
      share[dfa.accepting[state]] += weight[state];
      for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol)
        next[dfa.next(state, symbol)] += weight[state] / dfa.symbols;
    }
    weight = std::move(next);
  }
  return shares;
}

}  // namespace

std::optional<std::uint64_t> count_words(const Dfa& dfa) {
  // In topological order, which takes in every state but the trap exactly if the language is
  // finite.
  std::vector<std::size_t> waiting(dfa.size());
  for (const State target : dfa.table) ++waiting[target];
  std::vector<std::uint64_t> paths(dfa.size());
  std::vector<State> ready;
  if (waiting[0] == 0) ready.push_back(0);
  paths[0] = 1;
  std::uint64_t words = 0;
  const auto add = [](std::uint64_t& sum, std::uint64_t more) {
    sum = std::min<std::uint64_t>(sum + more, INT64_MAX);
  };
  for (std::size_t i = 0; i < ready.size(); ++i) {
    if (dfa.accepts_in(ready[i])) add(words, paths[ready[i]]);
    for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) {
      const State next = dfa.next(ready[i], symbol);
      add(paths[next], paths[ready[i]]);
      if (--waiting[next] == 0) ready.push_back(next);
    }
  }
  for (State state = 0; state < dfa.size(); ++state) {
    if (waiting[state] > 0 && !dfa.is_trap(state)) return std::nullopt;
  }
  return words;
}

Closeness measure_closeness(const Nfa& target, const Nfa& answer, Budget& budget) {
  const Dfa wanted = minimal_dfa(target, budget);
  const Dfa given = minimal_dfa(answer, budget);
  const Dfa wrong = minimal_dfa(unite(intersect(wanted.to_nfa(), flipped(given).to_nfa(), budget),
                                      intersect(flipped(wanted).to_nfa(), given.to_nfa(), budget)),
                                budget);
  Closeness closeness{given == flipped(wanted), false, given.size() == 1, count_words(wrong)};

  const std::size_t lengths =
      std::clamp<std::size_t>(2 * (wanted.size() + given.size()), fewest_lengths, most_lengths);
  const auto of_target = shares_by_length(wanted, lengths, budget);
  const auto misjudged = shares_by_length(wrong, lengths, budget);
  double sum = 0;
  double counted = 0;
  for (std::size_t length = 0; length < lengths; ++length) {
    const double smaller = std::min(of_target[length][0], of_target[length][1]);
    const double error = misjudged[length][1];
    // Where the target takes all words of a length or none, being right shows nothing.
    if (smaller == 0 && error == 0) continue;
    sum += error >= smaller ? 0 : 1 - error / smaller;
    ++counted;
  }
  closeness.agreement = counted == 0 ? 0 : sum / counted;
  closeness.is_reverse = compare(reverse(target), answer, budget).equal();
  return closeness;
}

}  // namespace myhill
