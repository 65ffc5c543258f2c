// The table of a subset or product construction, with what its rows' names stand for.
#pragma once

#include "grader/answers/automata/description.hpp"
#include "grader/answers/steps/legend.hpp"

namespace myhill {

struct WorkedTable {
  // For each state, what its name says. A name that says nothing is a label of the student's own.
  using Meanings = std::vector<std::optional<Meaning>>;

  Description description;
  Meanings meanings{};
  // Where the student may have numbered the rows afresh, so that q1 or 1 is only a label.
  std::optional<Meanings> if_labels{};
  bool borrows_names = false;  // some row has the very name of a given state
};

// Throws SyntaxError or LimitReached.
WorkedTable read_worked_table(std::string_view answer, const ReadOptions& options,
                              const MeaningReader& read);

}  // namespace myhill
