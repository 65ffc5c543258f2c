#include "core/automata/properties.hpp"

#include <cstdlib>

#include "core/automata/operations.hpp"

namespace myhill {
namespace {

// Counts exactly up to the rule's last threshold, and beyond it only modulo the modulus.
class Counter {
 public:
  explicit Counter(const CountRule& rule)
      : rule_(rule), threshold_(rule.max ? std::uint64_t{*rule.max} + 1 : rule.min) {}

  [[nodiscard]] std::uint64_t size() const { return threshold_ + rule_.modulus; }
  [[nodiscard]] State reduce(std::uint64_t count) const {
    return static_cast<State>(
        count < threshold_ ? count : threshold_ + (count - threshold_) % rule_.modulus);
  }
  [[nodiscard]] bool holds(std::uint64_t count) const {
    return count >= rule_.min && (!rule_.max || count <= *rule_.max) &&
           count % rule_.modulus == rule_.remainder;
  }

 private:
  CountRule rule_;
  std::uint64_t threshold_;
};

template <class Accepts, class Next>
Nfa tabulate(Symbol symbols, std::uint64_t states, Accepts accepts, Next next, Budget& budget) {
  budget.spend(states * symbols * 8);
  Nfa nfa(symbols);
  nfa.starts = {0};
  for (State state = 0; state < states; ++state) {
    nfa.add_state(accepts(state));
    for (Symbol symbol = 0; symbol < symbols; ++symbol)
      nfa.add_edge(state, symbol, next(state, symbol));
  }
  return nfa;
}

}  // namespace

Nfa all_words(Symbol symbols) {
  Nfa nfa(symbols);
  nfa.starts = {nfa.add_state(true)};
  for (Symbol symbol = 0; symbol < symbols; ++symbol) nfa.add_edge(0, symbol, 0);
  return nfa;
}

Nfa only_words(Symbol symbols, const std::vector<Word>& words) {
  Nfa nfa(symbols);
  nfa.starts = {nfa.add_state()};
  const State end = nfa.add_state(true);
  for (const Word& word : words) nfa.add_path(0, word, end);
  return nfa;
}

Nfa length_is(Symbol symbols, const CountRule& rule, Budget& budget) {
  const Counter counter(rule);
  return tabulate(
      symbols, counter.size(), [&](State count) { return counter.holds(count); },
      [&](State count, Symbol) { return counter.reduce(count + 1); }, budget);
}

Nfa occurrences_are(Symbol symbols, const Word& word, const CountRule& rule, Budget& budget) {
  // Knuth, Morris and Pratt: matched[k][a] is the longest prefix of the word that ends word[0..k)
  // a.
  const auto width = static_cast<State>(word.size() + 1);
  std::vector<std::vector<State>> matched(width, std::vector<State>(symbols));
  for (State k = 0, fallback = 0; k < width; ++k) {
    matched[k] = matched[fallback];
    if (k == word.size()) break;
    if (k > 0) fallback = matched[fallback][word[k]];
    matched[k][word[k]] = k + 1;
  }
  const Counter counter(rule);
  const auto next = [&](State state, Symbol symbol) {
    const State prefix = matched[state % width][symbol];
    return counter.reduce(state / width + (prefix == word.size() ? 1 : 0)) * width + prefix;
  };
  return tabulate(
      symbols, counter.size() * width, [&](State state) { return counter.holds(state / width); },
      next, budget);
}

Nfa symbol_at(Symbol symbols, std::int64_t position, Symbol wanted, Budget& budget) {
  const auto before = static_cast<std::uint32_t>(std::abs(position) - 1);
  const Nfa skipped = length_is(symbols, {before, before, 1, 0}, budget);
  const Nfa from_front =
      concatenate(concatenate(skipped, only_words(symbols, {{wanted}})), all_words(symbols));
  return position > 0 ? from_front : reverse(from_front);
}

Nfa symbol_at_every(Symbol symbols, std::int64_t position, std::uint32_t period, Symbol wanted,
                    Budget& budget) {
  const auto before = static_cast<std::uint32_t>(std::abs(position) - 1);
  Nfa nfa = length_is(symbols, {before, std::nullopt, period, before % period}, budget);
  std::erase_if(nfa.edges, [&](const Edge& edge) {
    return nfa.accepts_in(edge.from) && edge.symbol != wanted;
  });
  nfa.accepting.assign(nfa.size(), 1);
  return position > 0 ? nfa : reverse(nfa);
}

Nfa runs_are(Symbol symbols, Symbol symbol, const CountRule& rule, Budget& budget) {
  // State 0 is outside a run, 1 is the trap, and the others count the run's symbols.
  constexpr State trap = 1;
  constexpr State first_count = 2;
  const Counter counter(rule);
  const auto may_end = [&](State state) {
    return state == 0 || (state != trap && counter.holds(state - first_count));
  };
  const auto next = [&](State state, Symbol read) -> State {
    if (read != symbol || state == trap) return may_end(state) ? 0 : trap;
    return first_count + counter.reduce(state == 0 ? 1 : state - first_count + 1);
  };
  return tabulate(symbols, first_count + counter.size(), may_end, next, budget);
}

Nfa has_subsequence(Symbol symbols, const Word& word, Budget& budget) {
  return tabulate(
      symbols, word.size() + 1, [&](State found) { return found == word.size(); },
      [&](State found, Symbol symbol) {
        return found < word.size() && word[found] == symbol ? found + 1 : found;
      },
      budget);
}

Nfa number_is(const std::vector<std::uint32_t>& digit_values, std::uint32_t base,
              const CountRule& rule, Budget& budget) {
  const Counter counter(rule);
  return tabulate(
      static_cast<Symbol>(digit_values.size()), counter.size(),
      [&](State value) { return counter.holds(value); },
      [&](State value, Symbol digit) {
        return counter.reduce(std::uint64_t{value} * base + digit_values[digit]);
      },
      budget);
}

}  // namespace myhill
