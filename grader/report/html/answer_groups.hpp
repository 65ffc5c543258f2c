// Sorts the wrong answers to one exercise by the language that they accept. Answers that have no
// language, such as proofs, are sorted by what was wrong with them.
#pragma once

#include <unordered_map>

#include "grader/grading/batch.hpp"

namespace myhill {

struct AnswerGroup {
  const Answer* example = nullptr;
  std::vector<std::size_t> students;  // the numbers that came with their answers
  bool by_language = false;
};

// `answers` pairs a number for each student with their answer. The commonest group comes first.
std::vector<AnswerGroup> group_answers(
    const Exercise& exercise, const std::vector<std::pair<std::size_t, const Answer*>>& answers,
    unsigned jobs);

}  // namespace myhill
