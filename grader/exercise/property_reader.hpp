// The keys of a language that state a property of words, and need no other language.
#pragma once

#include "core/automata/nfa.hpp"
#include "grader/exercise/field.hpp"

namespace myhill {

Nfa read_property(const std::string& key, const Field& argument, const Alphabet& alphabet,
                  Budget& budget);

}  // namespace myhill
