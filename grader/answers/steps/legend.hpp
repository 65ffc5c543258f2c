// The short names that a student gives to sets or pairs: "A = {q0, q1}" on a line of its own,
// inside a row or a cell, or as two columns side by side.
#pragma once

#include <functional>
#include <map>

#include "core/support/rewritten_text.hpp"
#include "grader/answers/steps/state_names.hpp"

namespace myhill {

// Throws SyntaxError if the text stands for nothing.
using MeaningReader = std::function<Meant(std::string_view text, Span place)>;

struct Legend {
  // What the name stands for, by the legend or else by `read`.
  Meant meaning_of(std::string_view name, Span place, const MeaningReader& read) const;

  std::map<std::string, Meaning> names;
  std::string rest;  // the text with the legend blanked out, so that every offset is kept
};

// `text` is in plain notation, and is a table if it has a number of `columns`. Throws SyntaxError.
Legend take_legend(std::string_view text, std::optional<std::size_t> columns,
                   const MeaningReader& read);

}  // namespace myhill
