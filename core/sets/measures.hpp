// What a set's condition can ask about a word, computed run by run, so that a long run costs no
// more than a short one.
#pragma once

#include "core/sets/set_language.hpp"

namespace myhill {

// For occurrences, a numeral, balance or membership. Throws LimitReached for too large a numeral.
Integer measure(const Variable& variable, const Runs& word, Budget& budget);

bool accepts(const Dfa& dfa, const Runs& word, Budget& budget);

}  // namespace myhill
