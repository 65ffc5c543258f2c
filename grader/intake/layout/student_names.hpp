// Gives the students of a layout their ids, and finds those that are one student under two names:
// s001 and s001_parity.
#pragma once

#include "grader/intake/layout/layout.hpp"
#include "grader/intake/layout/name_tree.hpp"

namespace myhill {

// One for each of `nodes`. Two with the same id are one student.
std::vector<Layout::Student> name_students(const std::vector<NameNode*>& nodes,
                                           const IntakeContext& context);

}  // namespace myhill
