// Marks cells that hold regexes, each by its language.
#pragma once

#include "core/regex/builder.hpp"
#include "grader/answers/steps/regex_steps.hpp"
#include "grader/feedback/tally.hpp"

namespace myhill {

class RegexCells {
 public:
  // The first row of the answer has so many cells.
  RegexCells(const Exercise& exercise, std::size_t first_row)
      : budget(exercise.limits.work), tally("cell", first_row), exercise_(exercise) {}

  struct Wanted {
    NodeId expected;  // what follows from the student's own earlier cells
    NodeId truth;
    NodeId before;  // what the student had in the cell a step earlier, which takes no work to copy
  };

  // A cell is right if it is as expected, or right outright. Returns the regex as it was read.
  NodeId mark(const std::string& name, const RegexEntry& given, Wanted wanted);
  // Whether the two have one language; if not, `cause` says how `given` is wrong.
  bool agree(NodeId given, NodeId wanted, std::string* cause = nullptr);

  RegexBuilder builder;
  Budget budget;
  Tally tally;

 private:
  const Exercise& exercise_;
};

}  // namespace myhill
