#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// The spec's `solutions`. If it has none, one that myhill works out and grades as correct, or
// nothing.
std::vector<std::string> model_solutions(const Exercise& exercise);

}  // namespace myhill
