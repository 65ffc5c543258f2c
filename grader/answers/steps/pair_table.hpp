// The table in which pairs of states are marked as different: a triangle or a square, with its
// header above or below, or a staircase with the names on its diagonal.
#pragma once

#include <functional>

#include "grader/answers/steps/steps.hpp"

namespace myhill {

struct PairMark {
  State first, second;
  bool is_marked;
  Span place;
};

struct PairTable {
  // A table of 0s and 1s has two: 0 is the first round, or it means "not marked".
  std::vector<std::vector<PairMark>> readings;
  Span extent;  // in the steps' text
};

using StateFinder = std::function<std::optional<State>(std::string_view)>;

// Nothing if the answer holds no such table. Throws SyntaxError.
std::optional<PairTable> read_pair_table(const Steps& steps, const StateFinder& find);

}  // namespace myhill
