// Blanks out the Markdown, HTML and LaTeX of a proof that is not mathematics. Every byte keeps
// its place, so that spans in the result are spans in the answer.
#pragma once

#include <string>

#include "core/automata/alphabet.hpp"

namespace myhill {

// Stand where a formula's delimiter, a line break, and a new paragraph or item were.
inline constexpr char formula_mark = '\x01';
inline constexpr char line_mark = '\x02';
inline constexpr char paragraph_mark = '\x03';

std::string without_proof_markup(std::string_view text, const Alphabet& alphabet);

}  // namespace myhill
