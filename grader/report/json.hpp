#pragma once

#include "grader/grading/marks.hpp"
#include "grader/input/json_object.hpp"

namespace myhill {

// Appends one result object. `student` may be null, as it is for `check`.
void append_result_json(std::string& out, const Mark& mark, const Identity* student);

}  // namespace myhill
