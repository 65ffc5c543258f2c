// Works out which folders and files belong to which student, where no platform says so.
// A folder is one student's unless it shows signs of holding several.
#pragma once

#include "grader/intake/sheet.hpp"

namespace myhill {

// `one_argument` says that the files came from a single path, which is then taken for the class.
void read_folders(const std::vector<const InputFile*>& files, bool one_argument,
                  const SheetOptions& sheet_options, const IntakeContext& context);

}  // namespace myhill
