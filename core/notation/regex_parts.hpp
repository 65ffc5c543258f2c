// Finds the expressions in a regex answer: named parts on earlier lines and then the expression
// itself, each without the quotes, dollars, fences or anchors around it.
#pragma once

#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

struct RegexPart {
  std::string_view name;  // may be empty for the last part
  std::string_view body;
};

// Never empty. Names and bodies are views into `text`.
std::vector<RegexPart> split_regex_parts(std::string_view text, const Alphabet& alphabet);

// The inside of a Markdown code fence, or else all of `text`.
std::string_view inside_code_fence(std::string_view text);

}  // namespace myhill
