// The names by which specs and the command line change limits.
#pragma once

#include <string>
#include <vector>

#include "core/support/limits.hpp"
#include "grader/exercise/field.hpp"

namespace myhill {

// Each is "name=number", which wins over what a spec sets, or "name<=number", which only lowers it.
using LimitSettings = std::vector<std::string>;

// `field` is a spec's `limits` map.
void apply_limits(Limits& limits, const Field& field);
// Throws UsageError.
void apply_limits(Limits& limits, const LimitSettings& settings);

}  // namespace myhill
