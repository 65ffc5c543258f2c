// The pumping lemma on a regular language, where "for every i" can be decided exactly.
#pragma once

#include <optional>

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

struct Split {
  Word x, y, z;

  // Cuts `word` after `x_length` and `x_length + y_length` symbols.
  static Split of(const Word& word, std::size_t x_length, std::size_t y_length);
  [[nodiscard]] Word pumped(std::size_t i) const;
};

// The least i for which x yⁱ z is outside the language, if there is one. The sets of states after
// x yⁱ must come round again, and nothing new can happen after that.
std::optional<std::size_t> first_escape(const Nfa& language, const Split& split, Budget& budget);

// A split of `word` with |y| > 0 and |xy| ≤ p that stays in the language for every i.
std::optional<Split> find_pumpable_split(const Nfa& language, const Word& word, std::size_t p,
                                         Budget& budget);

}  // namespace myhill
