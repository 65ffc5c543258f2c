// Knows the files that myhill wrote, also after they have been moved or renamed.
#pragma once

#include "grader/intake/files/tree.hpp"

namespace myhill {

// A report, or the overrides that a report gave.
bool is_own_output(const InputFile& file);

}  // namespace myhill
