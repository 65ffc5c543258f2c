// Why a share of a document may not be just the answer that its label says.
#pragma once

#include <span>

#include "grader/intake/files/submission.hpp"
#include "grader/outline/matcher.hpp"

namespace myhill {

// `share` is all the text under the label, and `question` what was left out before a "Solution".
void doubt_share(Answer& answer, std::string_view share, std::string_view question,
                 const ExerciseMatcher& matcher);

// Whether a regex comes with a label or more lines of words, either of which may begin another
// answer.
bool may_be_several_answers(std::string_view share, std::uint32_t exercise,
                            const ExerciseMatcher& matcher);

// For a line such as "Correction to 2: ...", anywhere in the document.
void doubt_corrected(std::span<Answer> answers, const Document& document,
                     const ExerciseMatcher& matcher);

}  // namespace myhill
