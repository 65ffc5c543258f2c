// Reads "2.", "(b)", "Problem 2(b):" or an exercise's id at the start of a line.
#pragma once

#include "grader/outline/labels.hpp"

namespace myhill {

struct TypedLabel {
  std::string_view rest;  // of the line
  std::string_view word{}, closer{};
  Label::Rank rank = Label::Rank::number;
  Numbering numbering{};
  std::optional<std::uint32_t> exercise{};
};

// A line that `is_set_apart`, as a heading or in bold, needs no sign after its number.
std::optional<TypedLabel> typed_label(std::string_view line, bool is_set_apart,
                                      const ExerciseMatcher& matcher);

}  // namespace myhill
