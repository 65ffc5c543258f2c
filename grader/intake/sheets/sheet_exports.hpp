// The sheets that platforms export. Their headers are in the course's language, so each is known by
// the order of its columns and by what they hold, and is given the English headers.
#pragma once

#include "grader/intake/sheets/quiz_cells.hpp"

namespace myhill {

struct Export {
  Quiz quiz = Quiz::none;
  std::vector<std::size_t> questions{};  // the columns of a Canvas quiz's answers, in order
  std::vector<std::size_t> profile{};    // columns from the platform's record of the student
};

// Changes the headers of the first row, and drops rows that are nobody's.
Export standardise(Csv& sheet);

}  // namespace myhill
