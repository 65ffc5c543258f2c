// Finds the table of answers among a sheet's rows, and tells whether it is whole.
#pragma once

#include "grader/intake/register/context.hpp"
#include "grader/intake/sheets/sheet_exports.hpp"

namespace myhill {

struct Table {
  Table(Csv rows, const IntakeContext& context);

  Csv csv;
  Export origin;
  std::optional<std::size_t> header;  // if it is a sheet of answers
};

// Exports that were pasted together make a new table wherever the header changes.
std::vector<Table> tables_in(Csv sheet, const IntakeContext& context);

bool is_cut_short(const Csv& csv, std::size_t header, std::string_view text);
// If its only row is short, nothing shows whether a person or a cut made it so.
bool may_be_cut_short(const Csv& csv, std::size_t header, std::string_view text);

}  // namespace myhill
