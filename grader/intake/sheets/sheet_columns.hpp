// Works out from a sheet's header what each column holds.
#pragma once

#include "grader/intake/names/identity_columns.hpp"
#include "grader/intake/register/context.hpp"
#include "grader/intake/sheets/sheet_exports.hpp"

namespace myhill {

struct SheetColumns {
  struct Used {
    std::size_t column;
    std::uint32_t exercise;
    bool by_position = false;  // nothing else says that it is that exercise's
    bool has_rival = false;    // another column is for the same exercise
    bool is_reason = false;    // for the answer in that column
  };

  struct Unused {
    std::size_t column;
    std::string reason;
  };

  IdentityColumns identity;
  std::vector<Used> answers{};
  std::vector<Unused> unused{};        // that may hold answers all the same
  std::vector<std::size_t> telling{};  // that might tell two people apart
  std::optional<std::size_t> time{}, state{}, online_text{};
  std::vector<std::string> remarks{};  // about --column
};

// Throws UsageError if `options.column_map` names an exercise that does not exist.
SheetColumns sheet_columns(const CsvRow& header, const Export& origin, const SheetOptions& options,
                           const ExerciseMatcher& matcher);

}  // namespace myhill
