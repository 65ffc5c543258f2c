// What a browser shows of a page, as a flat list of events.
#pragma once

#include "grader/document/html.hpp"

namespace myhill {

struct HtmlPage {
  struct Event {
    enum class Is : std::uint8_t {
      text,
      formula,  // in LaTeX or plain notation
      picture,
      script,  // its style says which
      end_script,
      end_line,
      heading,
      item,  // its text is the number, with its indentation
      table,
      row,
      cell,  // its style is a PageCell::Merged
      end_cell,
      end_table,
    };

    Is is;
    Span span;  // of `text`
    unsigned style;
  };

  RewrittenText text;
  std::vector<Event> events;
};

// Throws LimitReached.
HtmlPage html_page(std::string_view html, bool has_banner);

}  // namespace myhill
