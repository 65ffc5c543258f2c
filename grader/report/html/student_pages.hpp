// Each student's page in the class report, written as they are graded. A large class's are packed.
#pragma once

#include "grader/report/html/parts.hpp"

namespace myhill::html {

class StudentPages {
 public:
  StudentPages(const Assignment& assignment, Output& output)
      : assignment_(assignment), output_(output) {}

  void add(const MarkedStudent& student, std::size_t position);
  void finish();

 private:
  void pack();

  const Assignment& assignment_;
  Output& output_;
  std::string unwritten_;
  std::size_t packed_ = 0;  // pages
  std::size_t added_ = 0;
};

}  // namespace myhill::html
