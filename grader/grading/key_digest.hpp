// What an exercise asks for, as a hash by which a mark notices that the key has changed.
//
// It covers the kind, the alphabet, the language, the form asked for and the kind's own keys. It
// leaves out wording, examples, hints, scoring and limits, so mending those costs no marks. Saved
// marks depend on it.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// One for each exercise, in order.
std::vector<std::string> key_digests(const Assignment& assignment);

}  // namespace myhill
