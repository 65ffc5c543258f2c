// Grades a class in blocks of students, so that reports can be written as it goes and memory does
// not grow with the output. Identical answers are graded once.
#pragma once

#include <functional>
#include <span>

#include "grader/grading/marks.hpp"

namespace myhill {

struct BatchOptions {
  unsigned jobs = 1;
  Attempt attempt = Attempt::unset;
  // As in an autograder. Then a file that myhill cannot open is invalid, and what is invalid or
  // missing scores 0 and waits for nobody. Under `feedback: none`, nothing is judged.
  bool student_can_retry = false;
  bool invalid_scores_zero = false;
  bool wants_previews = false;           // of the answers that may be automata
  std::optional<std::size_t> variant{};  // of every exercise, where a platform has chosen it
  // Called from any thread with the numbers of answers done and in all. May throw to stop the run.
  std::function<void(std::size_t, std::size_t)> progress{};
};

using Deliver = std::function<void(std::span<MarkedStudent>)>;

// Calls `deliver` with consecutive blocks of `submissions`, one call at a time, from any thread.
void grade_class(const Assignment& assignment, const std::vector<Submission>& submissions,
                 const BatchOptions& options, const Deliver& deliver);

}  // namespace myhill
