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
// At that position and at every `period`-th one further from its end, as far as the word goes.
Nfa symbol_at_every(Symbol symbols, std::int64_t position, std::uint32_t period, Symbol wanted,
                    Budget& budget);
// Each maximal block of the symbol has such a length.
Nfa runs_are(Symbol symbols, Symbol symbol, const CountRule& rule, Budget& budget);
Nfa has_subsequence(Symbol symbols, const Word& word, Budget& budget);
// `digit_values` gives each symbol's value. The most significant digit comes first.
Nfa number_is(const std::vector<std::uint32_t>& digit_values, std::uint32_t base,
              const CountRule& rule, Budget& budget);

}  // namespace myhill
