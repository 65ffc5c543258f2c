// One student's marks as the results.json of Gradescope or of PrairieLearn.
#pragma once

#include "grader/grading/marks.hpp"

namespace myhill {

// No answer to it can get an automatic mark.
bool is_for_staff(const Exercise& exercise);
// It gives partial credit under `feedback: verdict`. A student who saw that score for one answer
// after another could work out the key.
bool has_secret_score(const Exercise& exercise);

std::string gradescope_results(const MarkedStudent& student, const std::vector<Notice>& notices);
// PrairieLearn shows every score that it records. Unless the student has a single attempt, an
// answer with a secret score is therefore not gradable.
std::string prairielearn_results(const MarkedStudent& student, bool is_single_attempt);

}  // namespace myhill
