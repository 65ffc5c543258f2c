// What is unsure about an answer because of the file that it came in.
#pragma once

#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/tree.hpp"

namespace myhill {

void add_caveats_of(const InputFile& file, const Exercise& exercise, Answer& answer);

}  // namespace myhill
