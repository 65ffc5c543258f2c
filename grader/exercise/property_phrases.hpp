// The properties of property_reader.hpp in words.
#pragma once

#include "grader/exercise/condition.hpp"
#include "grader/exercise/field.hpp"

namespace myhill {

// For an argument that has been read already. Empty for any other key of a language.
Phrase phrase_for(const std::string& key, const Field& argument, const Alphabet& alphabet);

}  // namespace myhill
