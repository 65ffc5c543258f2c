// Undoes what a quiz's export has made of the rich text that a student typed, or else doubts it.
#pragma once

#include "grader/intake/files/contents.hpp"
#include "grader/intake/files/submission.hpp"

namespace myhill {

// Whose stand-ins a cell may hold. HTML, as Canvas's New Quizzes write it, is known in any sheet.
enum class Quiz : std::uint8_t { none, canvas, moodle };

// Pictures become the mark of input/page.hpp.
Contents as_typed(const std::string& cell, Quiz quiz);

void restore_rich_text(Answer& answer, Quiz quiz, const Exercise& exercise);

}  // namespace myhill
