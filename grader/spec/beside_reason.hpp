// Judges an answer that has sentences around it, where no label says which are the reason.
#pragma once

#include <functional>

#include "grader/spec/grade.hpp"

namespace myhill {

// If all of the text gives no verdict, it tries the part that states the answer.
Result judge_beside_reason(const Exercise& exercise, Written whole,
                           const std::function<Result(Written)>& judge);

}  // namespace myhill
