// A regular language around a set: a*b* for { a^n b^n }. It tells a search where to look. Where it
// is a few sequences of blocks, every word in it is a few numbers, and a solver can cover them all.
#pragma once

#include "core/sets/set_language.hpp"

namespace myhill {

// Accepts every word of the set, and as few others as is easy.
Nfa hull_of(const SetLanguage& language, Symbol symbols, Budget& budget);

struct Block {
  Word base;
  bool repeats;  // any number of times; otherwise it stands once
};

using Shape = std::vector<Block>;

// Shapes that together have exactly the words of a minimal DFA, if there are few enough.
std::optional<std::vector<Shape>> shapes_of(const Dfa& dfa);

}  // namespace myhill
