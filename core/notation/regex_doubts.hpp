// Looks over a regex that has been lexed for what its parse would hide.
#pragma once

#include "core/notation/regex_lexer.hpp"
#include "core/notation/regex_parts.hpp"
#include "core/support/doubt.hpp"

namespace myhill {

// `tokens` has a list for each part.
using PartTokens = std::vector<std::vector<Token>>;

// A part that the expression never uses, two expressions that only a line break joins, or dots and
// bars that may be punctuation.
Doubts doubts_about_parts(std::string_view text, const std::vector<RegexPart>& parts,
                          const PartTokens& tokens);

// A *, + or ? that the alphabet makes a symbol, where it looks meant as the operator.
Doubts operators_taken_as_symbols(std::string_view text, const PartTokens& tokens,
                                  const Alphabet& alphabet);

// Where they look as if they were meant to group, as in ()* and (\(\))*.
std::optional<Doubt> brackets_taken_as_symbols(std::string_view text, const Alphabet& alphabet);

}  // namespace myhill
