// The one grading function, which every command and the server call.
#pragma once

#include "grader/exercise/exercise.hpp"
#include "grader/feedback/settle.hpp"

namespace myhill {

// A function of the exercise and the text alone. It does not throw for any text.
Result grade_answer(const Exercise& exercise, std::string_view answer);

// The same before the spec's `feedback` level takes anything out: for the spec's author.
Result grade_in_full(const Exercise& exercise, std::string_view answer);

// How the answer is read, without a look at the key. Throws SyntaxError or LimitReached.
Preview preview_answer(const Exercise& exercise, std::string_view answer);
// Just the preview's language.
std::optional<Dfa> language_of_answer(const Exercise& exercise, std::string_view answer);

// Rounded to four decimals; nothing for an undecided answer.
std::optional<double> score_of(const Result& result, const Exercise& exercise);
double score_of(const Suggestion& suggestion, const Exercise& exercise);

}  // namespace myhill
