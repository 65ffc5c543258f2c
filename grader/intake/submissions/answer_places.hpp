// Reads a handout that comes back. A file that has any marked place is graded from those alone.
// What was added outside them can only keep an untouched place from scoring 0, since its answer may
// be there.
#pragma once

#include "grader/intake/submissions/sections.hpp"

namespace myhill {

// Nothing if the text has no place for any of the exercises.
std::optional<Sections> split_by_places(std::string_view text, const Origin& origin,
                                        const ExerciseMatcher& matcher);

}  // namespace myhill
