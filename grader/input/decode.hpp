// The one place where bytes become text: valid UTF-8, with \n line ends and no byte-order mark.
#pragma once

#include <string>
#include <string_view>

#include "grader/input/code_pages.hpp"

namespace myhill {

struct DecodedText {
  std::string text;
  const CodePage* code_page = nullptr;  // the guess, if it was not Unicode
};

// Throws a SyntaxError that says what the bytes are, if they are not text.
DecodedText decode(std::string bytes);

// "a PDF", "a PNG image" and so on, or nothing.
std::string_view binary_format(std::string_view bytes);

bool is_utf8(std::string_view bytes);
// For names, which must be shown whatever they hold.
std::string valid_utf8(std::string_view bytes);

}  // namespace myhill
