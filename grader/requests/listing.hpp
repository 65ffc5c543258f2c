#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// All that a student may see of an exercise, as JSON.
std::string question_json(const Exercise& exercise);
// The same for an assignment, with that student's variants. Throws SpecError.
std::string listing_json(const Assignment& assignment, std::string_view student = {});

// By which a page knows its own work in the browser. `course` tells the assignment from another
// with its title, if anything does, and `keys` differs whenever a verdict may. Only their hashes
// are sent.
std::string edition_json(std::string_view course, std::string_view keys);

}  // namespace myhill
