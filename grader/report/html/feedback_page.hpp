// What one student gets back, as a page that stands alone. It holds nothing of anyone else.
#pragma once

#include <map>
#include <mutex>

#include "grader/report/html/parts.hpp"

namespace myhill::html {

// The markup that a student's page and the class report have in common, for one exercise.
struct ShownAnswer {
  std::string work, findings;  // the findings are the marker's
};

class FeedbackPage {
 public:
  explicit FeedbackPage(const ReportContext& context);

  // `addressee` is the student or their team. Called from several threads at once.
  [[nodiscard]] std::string of(const MarkedStudent& student, std::span<const ShownAnswer> shown,
                               std::string_view addressee) const;

 private:
  struct Question {
    std::string title, prompt, solutions;
  };

  [[nodiscard]] Question question_of(const Exercise& exercise) const;
  [[nodiscard]] const Question& question_in(const Mark& mark, std::size_t exercise) const;
  [[nodiscard]] std::string pictures_of(const Submission& submission, std::size_t exercise) const;

  ReportContext context_;
  std::vector<Question> questions_;
  mutable std::mutex variants_mutex_;
  mutable std::map<const Exercise*, Question> later_variants_;
  std::string head_;
};

}  // namespace myhill::html
