// Sorts the wrong answers to one exercise by their language, or by the options that they pick.
// Others, such as proofs, are sorted by what was wrong with them.
#pragma once

#include <unordered_map>

#include "grader/grading/marks.hpp"

namespace myhill {

struct AnswerGroup {
  enum class By : std::uint8_t { language, options, first_fault };

  const Answer* example = nullptr;
  std::vector<std::size_t> students;  // the numbers that came with their answers
  By by = By::first_fault;
  std::string reading{};  // the options, with their texts
};

// `answers` pairs a number for each student with their answer. The commonest group comes first.
std::vector<AnswerGroup> group_answers(
    const Exercise& exercise, const std::vector<std::pair<std::size_t, const Answer*>>& answers,
    unsigned jobs);

}  // namespace myhill
