// The lines around a document's answers that are known to hold none.
#pragma once

#include <string_view>

namespace myhill {

// What LaTeX and Markdown put between answers.
bool is_scaffolding(std::string_view line);

// "Name: ...", "Homework 3", an id or a date.
bool is_letterhead(std::string_view line, std::string_view title);

}  // namespace myhill
