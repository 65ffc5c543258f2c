// Which variant of each exercise each student of a class is marked on.
#pragma once

#include "grader/exercise/variants.hpp"
#include "grader/intake/files/submission.hpp"

namespace myhill {

class VariantTable {
 public:
  // Builds the variants that are needed, and no others. `shown` is the one that everybody has,
  // where a platform chose it. Throws SpecError.
  VariantTable(const Assignment& assignment, const std::vector<Submission>& submissions,
               std::optional<std::size_t> shown, unsigned jobs);

  // `student` is one of the submissions.
  [[nodiscard]] const Exercise& set_for(const Submission& student, std::size_t exercise) const {
    const Exercise& first = *assignment_.exercises[exercise];
    return first.variants == nullptr ? first : first.variants->at(number_for(student, first));
  }
  // The variant of the id that the answer's file gives, if that is another. Otherwise null.
  [[nodiscard]] const Exercise* stated_for(const Submission& student, const Answer& answer) const;

 private:
  [[nodiscard]] std::size_t number_for(const Submission& student, const Exercise& exercise) const;

  const Assignment& assignment_;
  const Submission* first_student_;
  std::optional<std::size_t> shown_;
  std::vector<std::string_view> ids_;  // by which each student's variants are drawn
};

// `result` is for the student's own variant, but the answer was written for `stated`.
void weigh_stated_variant(Result& result, const Exercise& stated, const Answer& answer);

}  // namespace myhill
