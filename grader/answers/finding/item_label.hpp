// The number or letter that a student puts before an answer: "1.", "(a)", "q1:", "Problem 2b".
#pragma once

#include <optional>
#include <string_view>

namespace myhill {

struct ItemLabel {
  enum class Names { this_exercise, another_exercise, unknown };

  std::string_view text;
  Names names;
  bool is_heading;  // it has a line to itself, and could not be a state
};

// The label with which `text` begins, if anything follows it.
std::optional<ItemLabel> leading_label(std::string_view text, std::string_view exercise_id);

}  // namespace myhill
