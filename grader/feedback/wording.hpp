// Words and lists, as a sentence of feedback shows them.
#pragma once

#include "core/automata/alphabet.hpp"

namespace myhill {

// In quotes, or ε. For sentences that hold several words, where Alphabet::show says too much.
std::string brief(const Word& word, const Alphabet& alphabet);
std::vector<std::string> spelt(const std::vector<Word>& words, const Alphabet& alphabet);
// "a, b and c", for one item or more.
std::string listed(std::vector<std::string> items, std::string_view conjunction);
// "a, b or c", with only the first few of many.
std::string one_of(std::vector<std::string> items);

}  // namespace myhill
