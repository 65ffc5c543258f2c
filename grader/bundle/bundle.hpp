// The zips that are uploaded to Gradescope and unpacked into a PrairieLearn course.
#pragma once

#include <filesystem>

#include "grader/exercise/exercise.hpp"

namespace myhill {

inline constexpr int platform_timeout_seconds = 120;

std::string gradescope_bundle(const Assignment& assignment,
                              const std::filesystem::path& assignment_path);
std::string prairielearn_bundle(const Assignment& assignment,
                                const std::filesystem::path& assignment_path);

}  // namespace myhill
