// A class as one table: a spreadsheet, or the export of a form or a quiz.
#pragma once

#include "grader/intake/document.hpp"

namespace myhill {

struct SheetOptions {
  std::string id_column;
  std::vector<std::string> column_map;  // each is "HEADER=EXERCISE"
  Attempt attempt = Attempt::unset;
};

// Whether the file has a header with both a student's identity and an exercise.
bool is_sheet(const InputFile& file, const SheetOptions& options, const ExerciseMatcher& matcher);

// If the columns cannot be told, that is a UsageError for a file named in the call, and a notice
// for one found in a folder.
void read_sheet(const InputFile& file, const SheetOptions& options, const IntakeContext& context);

}  // namespace myhill
