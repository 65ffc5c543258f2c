// Turns the files that one student handed in into a submission.
#pragma once

#include "grader/intake/layout/other_assignments.hpp"

namespace myhill {

struct OwnedFile {
  const Classified* classified;
  Owner owner;
  std::optional<Mention> exercise;  // by its name or its folder
  Belongs belongs = Belongs::unsaid;
};

// Every file is used, or is reported with the reason why not.
void read_student_files(const std::vector<OwnedFile>& files, const IntakeContext& context);

}  // namespace myhill
