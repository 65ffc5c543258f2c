// Grades a class in blocks of students, so that reports can be written as it goes and memory does
// not grow with the output. Identical answers are graded once.
#pragma once

#include <functional>
#include <span>

#include "grader/exercise/exercise.hpp"
#include "grader/intake/files/submission.hpp"

namespace myhill {

struct StaleOverride;

// One student's outcome on one exercise.
struct Mark {
  // Nothing exactly if it waits for a person. Every report goes by this.
  [[nodiscard]] std::optional<double> score() const;
  // The same, if the instructor had never marked it.
  [[nodiscard]] std::optional<double> computed_score() const;
  [[nodiscard]] bool waits_for_a_person() const { return !score(); }

  const Exercise* exercise = nullptr;
  const Answer* answer = nullptr;  // the one that counts, if any does
  std::shared_ptr<const Result> result;
  std::optional<double> score_by_instructor{};
  std::span<const Answer> attempts{};  // all that were given, or those in which it may be
  const StaleOverride* stale = nullptr;
  bool is_zero_withheld = false;  // it was not read, or may be in a file that has no owner
};

struct MarkedStudent {
  // The sum of the scores, leaving out the answers that wait.
  [[nodiscard]] double total() const;
  [[nodiscard]] bool is_settled() const;
  // Changes if what the student handed in for that mark does. Overrides files keep it.
  [[nodiscard]] std::string fingerprint(const Mark& mark) const;
  // What a release that read less of the same work gave. Empty if that is the same.
  [[nodiscard]] static std::string former_fingerprint(const Mark& mark);

  const Submission* submission = nullptr;
  std::vector<Mark> marks;  // in the assignment's order
};

struct BatchOptions {
  unsigned jobs = 1;
  Attempt attempt = Attempt::unset;
  // As in an autograder. Then a file that myhill cannot open is invalid, and what is invalid or
  // missing scores 0 and waits for nobody.
  bool student_can_retry = false;
  bool invalid_scores_zero = false;
  // Called from any thread with the numbers of answers done and in all. May throw to stop the run.
  std::function<void(std::size_t, std::size_t)> progress{};
};

using Deliver = std::function<void(std::span<MarkedStudent>)>;

// Calls `deliver` with consecutive blocks of `submissions`, one call at a time, from any thread.
void grade_class(const Assignment& assignment, const std::vector<Submission>& submissions,
                 const BatchOptions& options, const Deliver& deliver);

}  // namespace myhill
