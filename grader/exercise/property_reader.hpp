// The keys of a language that state a property of words, and need no other language.
#pragma once

#include "core/automata/properties.hpp"
#include "grader/exercise/field.hpp"

namespace myhill {

Nfa read_property(const std::string& key, const Field& argument, const Alphabet& alphabet,
                  Budget& budget);

// `other_keys` may stand beside min, max, mod and is.
CountRule read_count_rule(const Field& field, std::vector<std::string> other_keys);
// 1 is the first symbol and -1 the last.
std::int64_t read_position(const Field& position);
CountRule read_run_length(const Field& length);

}  // namespace myhill
