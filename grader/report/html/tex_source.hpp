// Finds the TeX that a formula was read from, for KaTeX to set.
#pragma once

#include "grader/document/document.hpp"

namespace myhill::html {

// What stands between its dollars or brackets, if nothing else that is shown does.
std::string_view tex_of_formula(const Document& document, std::string_view source, Span formula);

struct DisplayedTex {
  std::string tex;      // empty if the place is in no display
  std::size_t end = 0;  // in the source
};

// The whole display, such as an `align`, around this place in the source.
DisplayedTex display_around(std::string_view source, Span place);

}  // namespace myhill::html
