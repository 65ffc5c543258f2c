// Feedback as plain text, for a terminal or a student's file.
#pragma once

#include "grader/grading/batch.hpp"

namespace myhill {

// The messages alone, each line beginning with `indent`.
std::string message_lines(const Mark& mark, std::string_view indent);
// A heading with the verdict, and then the messages.
std::string feedback_text(const Mark& mark, bool colour = false);
// Everything for one student.
std::string feedback_text(const Assignment& assignment, const MarkedStudent& student);

std::string coloured(std::string_view text, Verdict verdict, bool colour);

// "2/3", or "2/3 so far" while an answer waits. It is never a zero that may yet rise.
std::string total_in_words(const Assignment& assignment, const MarkedStudent& student);

// "✓ q1  2/2"
std::string feedback_heading(const Mark& mark);

// "correct, 2/2", for a result that has a suggestion.
std::string suggested_mark(const Mark& mark);

}  // namespace myhill
