// Judges the form of an automaton apart from its language.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// Adds a fault to the result for each of the exercise's demands that the machine does not meet.
void check_form(Result& result, const Machine& machine, const Exercise& exercise, Budget& budget);

// An empty table over the alphabet, as an answer template.
std::string table_template(const Alphabet& alphabet, bool has_sets, bool has_empty_moves);

}  // namespace myhill
