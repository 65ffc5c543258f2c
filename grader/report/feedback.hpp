// What a student is told, and the same as plain text for a terminal or their file.
#pragma once

#include "grader/grading/marks.hpp"

namespace myhill {

// Once a person has given a mark, the notes that were meant for them are gone, and so is whatever
// that mark contradicts.
bool is_for_the_student(const Message& message, const Mark& mark);
// Whether it passes on what a person said.
bool is_from_a_marker(const Message& message);
bool shows_suggestion(const Mark& mark);

// The messages alone, each line beginning with `indent`.
std::string message_lines(const Mark& mark, std::string_view indent);
// A heading with the verdict, and then the messages.
std::string feedback_text(const Mark& mark, bool colour = false);
// Everything for one student, or for the team that `addressee` names.
std::string feedback_text(const Assignment& assignment, const MarkedStudent& student,
                          std::string_view addressee);

std::string coloured(std::string_view text, Verdict verdict, bool colour);

// "2/3", or "2/3 so far" while an answer waits. It is never a zero that may yet rise.
std::string total_in_words(const MarkedStudent& student);
// A line for each adjustment: "Adjusted by -2. Late."
std::vector<std::string> adjustment_lines(const MarkedStudent& student);

struct Heading {
  std::string_view sign;  // ✓, ◐, ✗, ?, • or –
  std::string state;      // "2/2"
};

Heading heading_of(const Mark& mark);

// "correct, 2/2", for a result that has a suggestion.
std::string suggested_mark(const Mark& mark);

// "q1: An even number of a's", or just the id.
std::string full_title(const Exercise& exercise);

// "1 point" or "2.5 points".
std::string points_in_words(double points);

}  // namespace myhill
