#include "grader/report/markup.hpp"

#include <fmt/format.h>

#include "grader/input/place.hpp"

namespace myhill {

std::string escape_markup(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    // The backslash is for Moodle, whose CSV reader takes it for an escape.
    if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'' || c == '\\') {
      escaped += fmt::format("&#{};", static_cast<int>(c));
    } else {
      escaped += c;
    }
  }
  return escaped;
}

}  // namespace myhill
