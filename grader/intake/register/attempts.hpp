// Which of a student's files is the later attempt, as far as their names tell.
#pragma once

#include <span>

#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/tree.hpp"

namespace myhill {

// Sorts answers to one exercise: by argument, then by a platform's time, then late after on time,
// then by the words and numbers of their versions, and then naturally by name. Marks them if the
// names disagree about the order, or the times in their sheets do.
void order_attempts(std::span<Answer> answers, std::span<const InputFile> files);

// By a platform's time, or a word such as "corrected".
bool is_surely_later(const InputFile& file, const InputFile& other);

}  // namespace myhill
