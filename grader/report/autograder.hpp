// One student's marks as the results.json of Gradescope or of PrairieLearn.
#pragma once

#include "grader/grading/batch.hpp"

namespace myhill {

std::string gradescope_results(const MarkedStudent& student, const std::vector<Notice>& notices);
std::string prairielearn_results(const MarkedStudent& student);

}  // namespace myhill
