// Turns the files that one student handed in into a submission.
#pragma once

#include "grader/intake/document.hpp"

namespace myhill {

struct OwnedFile {
  const InputFile* file;
  std::vector<std::string> parts;  // below the student's folder
};

// By the file's name, or else by the name of a folder that it is in.
NameMatch match_file(const OwnedFile& owned, const ExerciseMatcher& matcher);

// Every file is used, or is reported with the reason why not.
void read_student_files(const std::vector<OwnedFile>& files, const Owner& owner,
                        const std::string& source, const IntakeContext& context);

}  // namespace myhill
