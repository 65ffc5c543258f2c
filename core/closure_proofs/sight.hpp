// How far a recipe can look ahead in a given automaton by a fixed number of steps.
//
// δ(δ(q, a), b) sees two steps, and so does a counter that goes up to 2. δ* over all words, and the
// ε-closure, go any distance and so count as one step: a longer automaton hides nothing from them.
#pragma once

#include "core/closure_proofs/recipe.hpp"

namespace myhill {

// An estimate that errs on the high side.
std::uint32_t sight_of(const Recipe& recipe);

}  // namespace myhill
