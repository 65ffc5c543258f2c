// What one override means for its exercise, and whether it makes sense there. The exercise is null
// for an entry about a total.
#pragma once

#include "grader/grading/override_file.hpp"

namespace myhill {

// Empty if it has none.
std::string fault_of(const OverrideEntry& entry, const Exercise* exercise);
Part part_meant_by(const OverrideEntry& entry, const Exercise* exercise);
// A person may name an item by its number.
void name_ticked_items(OverrideEntry& entry, const Rubric& rubric);
// Throws UsageError if an entry that was written by hand ticks an item that there is not.
void require_items(const OverrideEntry& entry, const std::vector<Rubric>& rubrics,
                   std::size_t exercise);

}  // namespace myhill
