// The table of a subset or product construction, with what its rows' names stand for.
#pragma once

#include "grader/answers/description.hpp"
#include "grader/answers/legend.hpp"

namespace myhill {

struct WorkedTable {
  Description description;
  // For each state, what its name says. A name that says nothing is a label of the student's own.
  std::vector<std::optional<Meaning>> meanings{};
  // Each name is one given state's, so they may all be labels that only look like those.
  bool names_may_be_labels = false;
};

// Throws SyntaxError or LimitReached.
WorkedTable read_worked_table(std::string_view answer, const ReadOptions& options,
                              const MeaningReader& read);

}  // namespace myhill
