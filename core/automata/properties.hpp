// Automata for the simple properties of words from which specs build their targets.
#pragma once

#include <optional>

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

// The counts from `min` to `max` that leave `remainder` when divided by `modulus`.
struct CountRule {
  std::uint32_t min = 0;
  std::optional<std::uint32_t> max;
  std::uint32_t modulus = 1;
  std::uint32_t remainder = 0;
};

Nfa all_words(Symbol symbols);
Nfa only_words(Symbol symbols, const std::vector<Word>& words);
Nfa length_is(Symbol symbols, const CountRule& rule, Budget& budget);
// Occurrences may overlap. `word` is not empty.
Nfa occurrences_are(Symbol symbols, const Word& word, const CountRule& rule, Budget& budget);
// Position 1 is the first symbol and -1 the last.
Nfa symbol_at(Symbol symbols, std::int64_t position, Symbol wanted, Budget& budget);
// `digit_values` gives each symbol's value. The most significant digit comes first.
Nfa number_is(const std::vector<std::uint32_t>& digit_values, std::uint32_t base,
              const CountRule& rule, Budget& budget);

}  // namespace myhill
