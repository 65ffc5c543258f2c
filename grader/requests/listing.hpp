#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// All that a student may see of an assignment, as JSON.
std::string listing_json(const Assignment& assignment);

}  // namespace myhill
