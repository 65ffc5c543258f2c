// Words that are said to be in a language, or not in it.
#pragma once

#include "core/automata/alphabet.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

struct ListedWord {
  Word word;
  bool inside;  // said to be in the language
  Span place;
};

// "in: ε, ab" and "out: a", or "ab ∈ L" and "a and b are not in the language".
Readings<std::vector<ListedWord>> read_word_lists(std::string_view answer,
                                                  const Alphabet& alphabet);

}  // namespace myhill
