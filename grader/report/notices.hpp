#pragma once

#include "grader/intake/files/submission.hpp"

namespace myhill {

// The notices' texts in order. Many that differ only in their student and their file become one,
// which names the others.
std::vector<std::string> folded_notices(const std::vector<Notice>& notices);

}  // namespace myhill
