// The lines around a document's answers that are known to hold none.
#pragma once

#include <string_view>

#include "core/automata/alphabet.hpp"

namespace myhill {

// What LaTeX and Markdown put between answers.
bool is_scaffolding(std::string_view line);

// "Name: ...", "Homework 3", an id or a date.
bool is_letterhead(std::string_view line, std::string_view title);

// Whether a regex begins with what may belong to its heading, as after "Q1" in "Q1 | a*" or "Q1
// easy: a*".
bool may_end_a_heading(std::string_view regex, const Alphabet& alphabet);

}  // namespace myhill
