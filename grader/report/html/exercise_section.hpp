// One exercise in the class report: its counts, and its wrong answers grouped by language.
#pragma once

#include <array>

#include "grader/report/html/answer_groups.hpp"
#include "grader/report/html/parts.hpp"

namespace myhill::html {

class ExerciseSection {
 public:
  struct Markup {
    std::string section;
    std::string flags;  // if most of the class disagrees with the key
  };

  ExerciseSection(const ReportContext& context, std::size_t index)
      : context_(context), index_(index) {}

  void add(const MarkedStudent& student, std::size_t position);
  [[nodiscard]] Markup markup(unsigned jobs) const;

 private:
  [[nodiscard]] const Exercise& exercise() const { return *context_.assignment.exercises[index_]; }
  [[nodiscard]] std::shared_ptr<const Result> full_result(const AnswerGroup& group) const;
  [[nodiscard]] std::string flag_for(const AnswerGroup& group, const Result& result) const;
  [[nodiscard]] std::string card_for(const AnswerGroup& group, const Result& result) const;

  ReportContext context_;
  std::size_t index_;
  std::array<std::size_t, verdict_count> verdicts_{};
  std::size_t excused_ = 0;
  std::vector<std::size_t> students_;                         // whose answers are wrong
  std::vector<double> scores_;                                // of those
  std::vector<std::shared_ptr<const Result>> results_;        // of the first of those, if in full
  std::vector<std::pair<std::size_t, const Answer*>> wrong_;  // with their positions in `students_`
};

}  // namespace myhill::html
