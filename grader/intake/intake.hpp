// Reads a class from whatever the instructor has: files, folders, archives and platform downloads.
#pragma once

#include "grader/intake/sheet.hpp"

namespace myhill {

struct IntakeOptions {
  SheetOptions sheet{};
  std::vector<std::filesystem::path> excluded{};  // never read as submissions
  unsigned jobs = 1;
};

// Throws UsageError only for a path in `paths` itself. Anything found below one that cannot be used
// becomes a result with its cause, or a notice.
ClassInput read_class(const Assignment& assignment, const std::vector<std::string>& paths,
                      const IntakeOptions& options);

// Takes everything at `path` as the work of one student.
ClassInput read_one_student(const Assignment& assignment, const std::filesystem::path& path,
                            const std::string& student);

}  // namespace myhill
