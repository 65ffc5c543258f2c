// Finds the pictures in expanded TeX, and the statements, scopes and styles in each.
#pragma once

#include "grader/answers/automata/tikz_path.hpp"

namespace myhill {

struct TikzDocument {
  std::vector<TikzPicture> pictures;     // without an environment, the whole text is one
  std::vector<std::string_view> around;  // the text between them, without the preamble
};

// Throws SyntaxError or LimitReached.
TikzDocument read_tikz_document(std::string_view text, const Limits& limits);

}  // namespace myhill
