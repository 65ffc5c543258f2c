// Marks cells that hold regexes, each by its language.
#pragma once

#include "core/regex/builder.hpp"
#include "grader/feedback/tally.hpp"

namespace myhill {

class RegexCells {
 public:
  RegexCells(const Exercise& exercise, std::string_view answer)
      : budget(exercise.limits.work), exercise_(exercise), answer_(answer) {}

  // A cell is right if it follows from the student's own earlier cells (`expected`), or is right
  // outright (`truth`). `text` is a view into the answer. Returns the regex as it was read.
  NodeId mark(const std::string& name, std::string_view text, NodeId expected, NodeId truth);
  // Whether the two have one language; if not, `cause` says how `given` is wrong.
  bool agree(NodeId given, NodeId wanted, std::string* cause = nullptr);

  RegexBuilder builder;
  Budget budget;
  Tally tally{"cell"};

 private:
  const Exercise& exercise_;
  std::string_view answer_;
};

}  // namespace myhill
