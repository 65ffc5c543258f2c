// Reads a class from whatever the instructor has: files, folders, archives and platform downloads.
// It goes tree → classify → layout → assign, and the register gathers the result.
#pragma once

#include "grader/intake/register/context.hpp"

namespace myhill {

struct IntakeOptions {
  SheetOptions sheet{};
  std::vector<std::string> layout{};  // patterns and platforms; without any, one is chosen
  std::vector<std::filesystem::path> excluded{};  // never read as submissions
  Roster roster{};
  unsigned jobs = 1;
  std::string command{};       // as it was typed, for a message that proposes a layout
  ScanStore* scans = nullptr;  // if they are to be shown
};

// How ClassInput::layout names a platform's download.
inline std::string download_of(const std::string& platform) { return platform + "'s download"; }

// Throws UsageError if the layout is in doubt, or if something that holds a whole class cannot be
// read to its end. What is wrong with one student's files becomes a result with its cause.
ClassInput read_class(const Assignment& assignment, const std::vector<std::string>& paths,
                      const IntakeOptions& options);

// The same for files that have been read.
ClassInput read_class_files(const Assignment& assignment, std::vector<InputFile> files,
                            const IntakeOptions& options);

// Takes everything at `paths`, and the answers in `typed`, as the work of that one student.
ClassInput read_one_student(const Assignment& assignment, const std::vector<std::string>& paths,
                            Submission typed);

}  // namespace myhill
