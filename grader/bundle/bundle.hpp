// The zips that are uploaded to Gradescope and unpacked into a PrairieLearn course.
#pragma once

#include <filesystem>

#include "grader/exercise/exercise.hpp"

namespace myhill {

inline constexpr int platform_timeout_seconds = 120;

std::string gradescope_bundle(const Assignment& assignment,
                              const std::filesystem::path& assignment_path,
                              const std::string& instructions);
// Throws UsageError if a partial score would give a key away, unless students cannot try again.
std::string prairielearn_bundle(const Assignment& assignment,
                                const std::filesystem::path& assignment_path,
                                const std::string& instructions, bool is_single_attempt);

}  // namespace myhill
