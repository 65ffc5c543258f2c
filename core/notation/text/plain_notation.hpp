// Rewrites LaTeX and Markdown as the plain text that they show, so that tables, lists and worked
// steps each know one spelling: δ, →, -a->, ⊢, ε, ∅ and bare braces. Comments go, and a LaTeX row
// or item becomes a line. Underlining and bold stay, because they may mark a state.
#pragma once

#include "core/automata/alphabet.hpp"
#include "core/support/rewritten_text.hpp"

namespace myhill {

RewrittenText plain_notation(std::string_view text, const Alphabet& alphabet);

// The end of the braces that open at text[at], or npos if they never close.
std::size_t end_of_braces(std::string_view text, std::size_t at);

}  // namespace myhill
