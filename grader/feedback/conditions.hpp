// Says which of a target's conditions put a word in the language, or keep it out.
#pragma once

#include "core/support/limits.hpp"
#include "grader/exercise/condition.hpp"

namespace myhill {

// One sentence. Empty if the target is not made of conditions, or none can be put into words.
// Throws LimitReached.
std::string explain_conditions(const Condition& target, const Word& word, const Alphabet& alphabet,
                               Budget& budget);

}  // namespace myhill
