// What stands around an answer and is known to mean nothing: a name line, "Answer:", comments, code
// fences, dollars, and the rest of a LaTeX document.
#pragma once

#include <string_view>

#include "core/automata/alphabet.hpp"

namespace myhill {

// Takes off one layer, or returns `text` as it is. The text is trimmed, and never becomes empty.
std::string_view undress_once(std::string_view text, const Alphabet& alphabet);

// The reader of a TikZ picture needs the document around it, and accounts for that itself.
bool holds_picture(std::string_view text);

}  // namespace myhill
