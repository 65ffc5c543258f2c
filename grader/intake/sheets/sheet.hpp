// A class as one table: a spreadsheet, or the export of a form or a quiz.
#pragma once

#include "grader/intake/register/context.hpp"

namespace myhill {

// Whether the file has a header with both a student's identity and an exercise.
bool is_sheet(const InputFile& file, const IntakeContext& context);

// If the columns cannot be told, that is a UsageError for a file named in the call, and a notice
// for one found in a folder. A sheet that is cut short is always a UsageError.
void read_sheet(const InputFile& file, const IntakeContext& context);

}  // namespace myhill
