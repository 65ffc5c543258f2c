#pragma once

#include "grader/grading/verify.hpp"

namespace myhill {

// What only shows when an exercise's variants are set side by side. `variants` are those that
// could be built.
std::vector<Finding> compare_variants(const std::vector<const Exercise*>& variants);

}  // namespace myhill
