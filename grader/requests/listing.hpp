#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// What a page needs to know whose work it has kept. It is sent only hashes of these.
struct Edition {
  std::string course;  // tells this assignment from another with its title, if anything does
  std::string keys;    // differs whenever a verdict may
};

// All that a student may see of an exercise, as JSON.
std::string question_json(const Exercise& exercise);
// The same for an assignment, with that student's variants. Throws SpecError.
std::string listing_json(const Assignment& assignment, const Edition& edition,
                         std::string_view student = {});

}  // namespace myhill
