// Most of a class's regexes are short and plain, and there is no more to say about them than how
// they differ from the target. Those are compared with it here, without a tree.
//
// The result is the one that the kind would give. Any other answer is declined.
#pragma once

#include "core/notation/plain_regex.hpp"
#include "grader/exercise/exercise.hpp"

namespace myhill {

class PlainAnswers {
 public:
  // The exercise's checker must have a target.
  explicit PlainAnswers(const Exercise& exercise);

  [[nodiscard]] std::optional<Result> check(std::string_view answer) const;
  // Its minimal DFA, if that is small.
  [[nodiscard]] std::optional<Dfa> language(std::string_view answer) const;

 private:
  [[nodiscard]] std::optional<Difference> compared(std::string_view answer) const;
  [[nodiscard]] bool may_be_right_with_union(std::string_view answer) const;

  const Exercise& exercise_;
  const Target& target_;
  PlainRegexReader reader_;
};

}  // namespace myhill
