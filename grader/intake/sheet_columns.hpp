// Works out from a sheet's header what each column holds.
#pragma once

#include "grader/intake/identity_columns.hpp"
#include "grader/intake/sheet.hpp"

namespace myhill {

struct SheetColumns {
  IdentityColumns identity;
  std::vector<std::pair<std::size_t, std::uint32_t>> answers{};  // a column and its exercise
  std::optional<std::size_t> time{}, state{}, online_text{};
  std::vector<std::string> remarks{};  // about columns that are not used
};

// Throws UsageError if `options.column_map` names an exercise that does not exist.
SheetColumns sheet_columns(const CsvRow& header, const SheetOptions& options,
                           const ExerciseMatcher& matcher);

}  // namespace myhill
