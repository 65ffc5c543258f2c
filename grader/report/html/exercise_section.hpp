// One exercise in the class report: its counts, and its wrong answers grouped by language.
#pragma once

#include <array>

#include "grader/report/html/parts.hpp"

namespace myhill::html {

class ExerciseSection {
 public:
  ExerciseSection(const ReportContext& context, std::size_t index)
      : context_(context), index_(index) {}

  void add(const MarkedStudent& student, std::size_t position);
  // Adds to `flags` if most of the class disagrees with the key.
  [[nodiscard]] std::string markup(std::string& flags) const;

 private:
  ReportContext context_;
  std::size_t index_;
  std::array<std::size_t, verdict_count> verdicts_{};
  std::vector<Handed> handed_;
  std::vector<double> scores_;                                // of those
  std::vector<std::pair<std::size_t, const Answer*>> wrong_;  // with their positions in `handed_`
};

}  // namespace myhill::html
