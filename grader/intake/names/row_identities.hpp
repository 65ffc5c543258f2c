// Says who each row of a sheet is about, from every column that might tell two people apart.
#pragma once

#include <span>

#include "grader/intake/names/identity_columns.hpp"

namespace myhill {

struct RowIdentity {
  Identity who;             // `student` is empty if the row names nobody
  std::string namesakes{};  // if only another column tells it from a row of the same name, which
};

// `telling` are the columns that might identify somebody, and the answers begin at `first_answer`.
// Rows with one name and no id get different ids if such a column plainly holds ids or the rest of
// their names. Other differences stay in the traits, for why_two_people to find.
std::vector<RowIdentity> identify_rows(const CsvRow& header, std::span<const CsvRow> rows,
                                       const IdentityColumns& columns,
                                       const std::vector<std::size_t>& telling,
                                       std::size_t first_answer);

}  // namespace myhill
