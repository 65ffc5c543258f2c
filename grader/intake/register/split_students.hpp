// Finds ids so alike that they may be one student's, and holds back the zeros of both.
#pragma once

#include <span>

#include "grader/intake/register/roster.hpp"

namespace myhill {

void look_for_split_students(std::span<Submission> submissions, const Roster& roster,
                             std::vector<Notice>& notices);

}  // namespace myhill
