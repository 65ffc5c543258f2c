// The answer in a sheet's cell, with what exports and spreadsheets have done to it undone or named.
#pragma once

#include "grader/intake/files/submission.hpp"

namespace myhill {

struct Cell {
  std::string_view text;
  Origin origin;
  bool is_flattened = false;  // by Moodle
  bool is_computed = false;   // a workbook holds it as a number or a formula
  bool is_untyped = false;    // as in a CSV, nothing shows whether it was once held as a number
};

// It has a `problem` if a spreadsheet has destroyed it.
Answer answer_in(const Cell& cell, std::uint32_t index, const Exercise& exercise);

// "1.1E+15", which has lost most of its digits.
bool is_scientific(std::string_view cell);

// Moodle writes three spaces for each line break.
std::string with_line_breaks(std::string_view flattened);

}  // namespace myhill
