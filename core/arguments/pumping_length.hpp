// The pumping lengths of a regular language, exactly.
#pragma once

#include <optional>

#include "core/automata/dfa.hpp"

namespace myhill {

// A word of the language, at least p long, none of whose splits with |y| > 0 and |xy| ≤ p stays in
// the language for every i. Nothing if p is a pumping length. `dfa` must be minimal.
std::optional<Word> word_defeating(const Dfa& dfa, std::size_t p, Budget& budget);

// The least pumping length, counting from 1.
std::size_t minimum_pumping_length(const Dfa& dfa, Budget& budget);

}  // namespace myhill
