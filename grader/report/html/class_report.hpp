// report.html: one file that works offline. Each student's work is written as it is graded, and the
// overview follows. The script shows that work, and adds the forms for marking.
#pragma once

#include "grader/report/html/exercise_section.hpp"
#include "grader/report/html/feedback_page.hpp"

namespace myhill::html {

class ClassReport {
 public:
  ClassReport(const ReportContext& context, Output output);

  void add(const MarkedStudent& student, std::span<const ShownAnswer> shown);
  void finish(const std::vector<Notice>& notices);

 private:
  void pack_work();
  [[nodiscard]] std::string distribution() const;
  [[nodiscard]] std::string student_list() const;

  ReportContext context_;
  Output output_;
  std::vector<ExerciseSection> exercises_;
  std::vector<std::string> paths_;  // of each student's files
  std::vector<double> totals_, maxima_;
  std::vector<bool> is_settled_;
  std::string rows_, unwritten_;
  std::size_t packed_ = 0;  // students
  bool has_mathematics_ = false;
};

}  // namespace myhill::html
