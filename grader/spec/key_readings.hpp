// Reads an exercise once for each way in which its spec can be taken.
#pragma once

#include <functional>

#include "grader/exercise/exercise.hpp"

namespace myhill {

// Throws SpecError.
using ReadOneWay = std::function<std::unique_ptr<Exercise>(const Ways& ways)>;

// The likeliest reading, with the others as its rivals. Each fork that the spec's own examples do
// not settle is among its warnings.
std::unique_ptr<Exercise> read_in_every_way(const ReadOneWay& read);

}  // namespace myhill
