// Everything that myhill needs to run on another Linux of the same architecture.
//
// The programs go with their own dynamic loader and libraries, so the host's glibc does not matter.
#pragma once

#include <filesystem>

#include "grader/exercise/exercise.hpp"
#include "grader/report/zip.hpp"

namespace myhill {

// Adds bin/myhill, what it needs, and the assignment's files, all below `prefix`. Returns the
// assignment's path below `prefix`. Throws UsageError.
std::string add_runtime(ZipWriter& zip, const std::string& prefix, const Assignment& assignment,
                        const std::filesystem::path& assignment_path);

}  // namespace myhill
