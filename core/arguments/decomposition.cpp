#include "core/arguments/decomposition.hpp"

#include "core/automata/subsets.hpp"

namespace myhill {
namespace {

std::optional<std::size_t> escape_in(Subsets& dfa, const Split& split, Budget& budget) {
  const auto run = [&](State state, const Word& word) {
    budget.spend(1 + word.size());
    for (const Symbol symbol : word) state = dfa.next(state, symbol);
    return state;
  };
  std::vector<bool> seen;
  State state = run(dfa.start(), split.x);
  for (std::size_t i = 0;; ++i) {
    seen.resize(dfa.size());
    if (seen[state]) return std::nullopt;
    seen[state] = true;
    if (!dfa.accepts_in(run(state, split.z))) return i;
    state = run(state, split.y);
  }
}

}  // namespace

Split Split::of(const Word& word, std::size_t x_length, std::size_t y_length) {
  const std::size_t z_begin = x_length + y_length;
  return {stretch(word, 0, x_length), stretch(word, x_length, z_begin),
          stretch(word, z_begin, word.size())};
}

Word Split::pumped(std::size_t i) const {
  Word word = x;
  for (std::size_t copy = 0; copy < i; ++copy) word.insert(word.end(), y.begin(), y.end());
  word.insert(word.end(), z.begin(), z.end());
  return word;
}

std::optional<std::size_t> first_escape(const Nfa& language, const Split& split, Budget& budget) {
  Subsets dfa(language, budget);
  return escape_in(dfa, split, budget);
}

std::optional<Split> find_pumpable_split(const Nfa& language, const Word& word, std::size_t p,
                                         Budget& budget) {
  Subsets dfa(language, budget);
  for (std::size_t end = 1; end <= std::min(p, word.size()); ++end) {
    for (std::size_t begin = 0; begin < end; ++begin) {
      Split split = Split::of(word, begin, end - begin);
      if (!escape_in(dfa, split, budget)) return split;
    }
  }
  return std::nullopt;
}

}  // namespace myhill
