// Turns a span in some text into a place in the file from which the text came.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "core/support/error.hpp"

namespace myhill {

// Where a piece of text begins in its file.
struct Origin {
  std::shared_ptr<const std::string> file;
  std::uint32_t line = 1;
  std::uint32_t column = 1;
  std::uint32_t indent = 0;  // what was taken off the front of each later line
  bool verbatim = true;      // false where quoting makes columns in the text differ from the file's

  static Origin of_file(std::string name) {
    return {std::make_shared<const std::string>(std::move(name))};
  }
};

struct Place {
  std::string file;
  std::size_t line = 1;
  std::size_t column = 1;
  std::string label;        // "answers.yaml:7:13"
  std::string source_line;  // a long line is cut down to the part around the fault
  std::string caret;        // "   ^~", to be printed under it
};

Place locate(const Origin& origin, std::string_view text, Span span);

// Makes users' text safe for a terminal or a CI log: control characters become visible, and
// nothing is left that a CI runner would take for a command.
std::string printable(std::string_view text);

// For a name: spells out line breaks and the other control and direction characters, as in
// "<U+202E>", so that different names stay different.
std::string one_line(std::string_view text);

}  // namespace myhill
