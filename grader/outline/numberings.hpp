// Chooses, among the labels under one question, the one numbering that runs through its parts.
//
// Labels of one style whose numbers rise are a numbering. One that lies within a single item of
// another belongs to that item. Of the rest, the one with the plainest labels is taken, and then
// the one that names the most parts. Other labels may fill its gaps.
#pragma once

#include <span>

#include "grader/outline/labels.hpp"

namespace myhill {

struct Entry {
  const Label* label;
  const Question* part;              // null if the assignment has none with that number
  std::vector<std::size_t> order{};  // its numbers below the question
  bool is_unsure = false;
};

struct Choice {
  std::vector<Entry> entries{};  // in the document's order. None if no numbering fits, or two do
  std::vector<Entry> passed_over{};  // that name a part which has no entry
};

Choice choose_numbering(std::span<const Label> labels, const Question& question,
                        const ExerciseMatcher& matcher);

}  // namespace myhill
