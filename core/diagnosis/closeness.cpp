#include "core/diagnosis/closeness.hpp"

#include <algorithm>
#include <array>

#include "core/automata/compare.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/small_dfa.hpp"

namespace myhill {
namespace {

constexpr std::size_t fewest_lengths = 24;
constexpr std::size_t most_lengths = 100;

Dfa flipped(Dfa dfa) {
  for (std::uint8_t& accepts : dfa.accepting) accepts ^= 1;
  return dfa;
}

Dfa misjudged_words(const Dfa& wanted, const Dfa& given, Budget& budget) {
  constexpr std::uint64_t most_pairs_at_once = 1024;
  if (std::uint64_t{wanted.size()} * given.size() > most_pairs_at_once) {
    return minimal_dfa(unite(intersect(wanted.to_nfa(), flipped(given).to_nfa(), budget),
                             intersect(flipped(wanted).to_nfa(), given.to_nfa(), budget)),
                       budget);
  }
  // The start pair is number 0, so 0 can stand for a pair not yet reached.
  std::vector<State> number(std::size_t{wanted.size()} * given.size());
  std::vector<std::pair<State, State>> pairs{{0, 0}};
  Nfa product(wanted.symbols);
  product.starts = {0};
  for (State id = 0; id < pairs.size(); ++id) {
    const auto [in_wanted, in_given] = pairs[id];
    product.add_state(wanted.accepts_in(in_wanted) != given.accepts_in(in_given));
    for (Symbol symbol = 0; symbol < wanted.symbols; ++symbol) {
      const std::pair next(wanted.next(in_wanted, symbol), given.next(in_given, symbol));
      const State place = next.first * given.size() + next.second;
      if (place != 0 && number[place] == 0) {
        number[place] = static_cast<State>(pairs.size());
        pairs.push_back(next);
      }
      product.add_edge(id, symbol, number[place]);
    }
  }
  return quick_minimal_dfa(product, budget);
}

// For each length, the shares of all words that are rejected and accepted. Both are summed, because
// 1 - x would lose a small one to rounding.
std::vector<std::array<double, 2>> shares_by_length(const Dfa& dfa, std::size_t lengths,
                                                    Budget& budget) {
  budget.spend(lengths * dfa.table.size());
  std::vector<std::array<double, 2>> shares(lengths);
  std::vector<double> weight(dfa.size());
  std::vector<double> next(dfa.size());
  weight[0] = 1;
  for (std::array<double, 2>& share : shares) {
    std::fill(next.begin(), next.end(), 0);
    for (State state = 0; state < dfa.size(); ++state) {
      share[dfa.accepting[state]] += weight[state];
      const double part = weight[state] / dfa.symbols;
      for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) next[dfa.next(state, symbol)] += part;
    }
    weight.swap(next);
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
  const Dfa wanted = quick_minimal_dfa(target, budget);
  const Dfa given = quick_minimal_dfa(answer, budget);
  const Dfa wrong = misjudged_words(wanted, given, budget);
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
  const Nfa backwards = reverse(target);
  const std::optional<Dfa> small =
      budget.left() < ample_work ? std::nullopt : small_minimal_dfa(backwards);
  closeness.is_reverse = small ? *small == given : compare(backwards, answer, budget).equal();
  return closeness;
}

}  // namespace myhill
