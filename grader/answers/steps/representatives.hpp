// Words that each stand for a class: "ε, 0, 01", "[ε] [0] [01]", or "class 1: ε" and so on.
#pragma once

#include "core/automata/alphabet.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

struct Representative {
  Word word;
  Span place;
};

// Throws SyntaxError.
Readings<std::vector<Representative>> read_representatives(std::string_view answer,
                                                           const Alphabet& alphabet);

}  // namespace myhill
