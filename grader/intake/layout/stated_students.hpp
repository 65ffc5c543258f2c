// Weighs the `student` that a document gives against the folder or file name that it came under.
#pragma once

#include <set>

#include "grader/intake/layout/layout.hpp"
#include "grader/intake/layout/student_files.hpp"

namespace myhill {

class StatedStudents {
 public:
  StatedStudents(std::span<const Classified> files, const Layout& layout,
                 const IntakeContext& context);

  // Sets the owners of one student's files. A claim that is only another name for the student
  // renames them. One that contradicts them is a conflict.
  void settle(const Layout::Student& student, std::vector<OwnedFile>& files) const;

 private:
  [[nodiscard]] bool is_same_person(const Identity& who, const std::string& claim) const;
  // Such as a template's "your-id", which several students have left in.
  [[nodiscard]] bool is_a_placeholder(const Layout::Student& student,
                                      const std::string& claim) const;
  [[nodiscard]] bool contradicts(const Layout::Student& student, const std::string& claim) const;

  const IntakeContext& context_;
  std::set<std::string> students_;
  std::map<std::string, std::set<std::uint32_t>>
      claimants_;  // the students whose files make a claim
  bool folders_use_other_names_ = false;
};

}  // namespace myhill
