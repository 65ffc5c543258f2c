// What course staff must do on the platform for a bundle's marks to be right.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

std::string gradescope_instructions(const Assignment& assignment);
std::string prairielearn_instructions(const Assignment& assignment);

}  // namespace myhill
