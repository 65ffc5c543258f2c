// The items that a marker ticks, and the score that they come to.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "grader/exercise/field.hpp"

namespace myhill {

struct RubricItem {
  std::string id;  // by which marks name it: its text, unless the spec gives one
  std::string text;
  double points;
};

using Rubric = std::vector<RubricItem>;

// No item may be worth more than `most`. Throws SpecError.
Rubric read_rubric(const Field& list, double most);

const RubricItem* find_item(const Rubric& rubric, std::string_view id);

// From 0 to `most`. A rubric that opens with a deduction counts down from `most`.
double rubric_score(const Rubric& rubric, std::span<const RubricItem> ticked, double extra,
                    double most);

// "+1" or "-0.5".
std::string with_sign(double number);

}  // namespace myhill
