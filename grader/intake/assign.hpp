// The third stage: hands each file to its reader, under the owner that the layout gave it.
#pragma once

#include "grader/intake/layout/layout.hpp"

namespace myhill {

// Throws UsageError if an archive, folder or sheet that holds several students cannot be read to
// its end, since nobody could then say who is absent.
void assign_files(std::span<const Classified> files, const Layout& layout,
                  const IntakeContext& context);

}  // namespace myhill
