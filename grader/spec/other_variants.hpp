// A wrong answer that is right for another variant may have been copied, or the student may have
// been shown that variant. Only a person can tell which.
#pragma once

#include "grader/spec/grade.hpp"

namespace myhill {

// The exercise has variants.
void withhold_if_right_for_another(Result& result, const Exercise& exercise, Written answer);

// Whether that is why it waits.
bool is_right_for_another(const Result& result);

}  // namespace myhill
