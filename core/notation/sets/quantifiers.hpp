// Variables that only a set's condition has. Such a variable means "for some", over the whole
// condition. Under "if" or "not" that is seldom what was meant: some k makes j = 2k false, so
// "if j = 2k then i = j" would hold of every word.
#pragma once

#include "core/notation/sets/math_parser.hpp"

namespace myhill {

// Replaces j = 2k by "j is even" where k has no other use, and so for squares and powers. Adds a
// doubt where the text did not say what the variable ranges over. `text` is for the places.
void settle_quantifiers(SetLanguage& language, const MathScope& scope, std::string_view text,
                        Doubts& doubts);

}  // namespace myhill
