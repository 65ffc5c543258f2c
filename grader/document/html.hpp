// The front end for HTML, with MathML and the pictures that platforms make of equations.
#pragma once

#include "grader/document/document.hpp"
#include "grader/input/page.hpp"

namespace myhill {

struct HtmlElement {
  enum class Is : std::uint8_t {
    phrase,
    block,
    heading,
    list,
    item,
    table,
    row,
    cell,
    struck,
    embedded,  // a picture or an equation
    hidden,
  };

  std::string_view names;
  Is is;
  unsigned style = 0;
};

// Null if it is not known. `name` is in lower case.
const HtmlElement* find_html_element(std::string_view name);

bool is_html(std::string_view text);

// These throw LimitReached.
Document read_html(std::string_view html, const Alphabet& symbols, const Limits& limits);
// What a student typed into a platform's editor, set as an office document is, to be cut
// into answers. With `has_banner`, the first <h1> is left out, as it is the platform's own.
Page html_to_page(std::string_view html, bool has_banner = false);

}  // namespace myhill
