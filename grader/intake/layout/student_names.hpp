// Gives the students of a layout their ids, and finds names that may be another student's.
#pragma once

#include "grader/intake/layout/layout.hpp"
#include "grader/intake/layout/path_readings.hpp"

namespace myhill {

// A name loses what all the names have at one end, or all but the id in it, as "s001_parity" does
// among s002 and s003. Two with the same id are then one student.
void settle_ids(Layout& layout, const IntakeContext& context);

// For a folder or a file that has been dropped into a classmate's folder.
void note_classmates_inside(Layout& layout, const std::vector<PathReading>& readings,
                            const IntakeContext& context);

}  // namespace myhill
