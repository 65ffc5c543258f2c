// Keeps the borders of a box or a table from being read as the unions of a regex.
#pragma once

#include "grader/exercise/exercise.hpp"
#include "grader/intake/files/submission.hpp"

namespace myhill {

// Takes a drawn box off. Bars that may be either borders or unions leave the answer to a person.
void remove_borders(Answer& answer, const Exercise& exercise);

}  // namespace myhill
