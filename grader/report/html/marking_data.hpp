// What the report's script is given: see data.js. A later run may read it too: see kept_marks.cpp.
#pragma once

#include "grader/report/html/parts.hpp"

namespace myhill::html {

// Whether it is among the student's work that was not cut into answers, if it is anywhere.
bool is_uncut(const Mark& mark, const Submission& submission, std::size_t exercise);

// One student's row. It has all that the script needs to mark their answers.
std::string marking_row(const MarkedStudent& student);

// The element that holds it all. `rows` has one for each student, or "null".
std::string marking_data(const ReportContext& context, std::string_view rows);

}  // namespace myhill::html
