// What belongs with an answer without being its text: pictures, and a reason in a place of its own.
#pragma once

#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/tree.hpp"

namespace myhill {

// For a submission that was read from this one file.
void attach_scans(const InputFile& file, Submission& submission);

// Each reason goes to the answers of its exercise. Without one, it is the answer. They are sorted.
void attach_reasons(std::vector<Answer>& answers);

}  // namespace myhill
