// One exercise in the class report: its counts, and its wrong answers grouped by variant and by
// language.
#pragma once

#include <array>
#include <map>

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
  // The students who had one variant, or all of them.
  struct Cohort {
    const Exercise* exercise = nullptr;
    std::array<std::size_t, verdict_count> verdicts{};
    std::size_t scored = 0;
    double sum = 0;
    std::vector<std::size_t> students{};                   // whose answers are wrong
    std::vector<double> scores{};                          // of those
    std::vector<std::shared_ptr<const Result>> results{};  // of the first of those, if in full
    std::vector<std::pair<std::size_t, const Answer*>>
        wrong{};  // with their positions in `students`

    [[nodiscard]] std::shared_ptr<const Result> full_result(const AnswerGroup& group) const;
  };

  [[nodiscard]] const Exercise& exercise() const { return *context_.assignment.exercises[index_]; }
  [[nodiscard]] std::string flag_for(const Cohort& cohort, const AnswerGroup& group,
                                     const Result& result) const;
  [[nodiscard]] std::string card_for(const Cohort& cohort, const AnswerGroup& group,
                                     const Result& result) const;
  [[nodiscard]] std::string questions() const;
  [[nodiscard]] std::string comparison() const;

  ReportContext context_;
  std::size_t index_;
  std::array<std::size_t, verdict_count> verdicts_{};
  std::size_t excused_ = 0;
  std::map<std::size_t, Cohort> cohorts_;  // by the variant's number
};

}  // namespace myhill::html
