#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// The spec's `solutions`. If it has none, the right options, or the key as a regex or a small DFA.
std::vector<std::string> model_solutions(const Exercise& exercise);

}  // namespace myhill
