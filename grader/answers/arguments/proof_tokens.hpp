// Tells the formulas of a proof from its words. Dollars help, but plain text has none: there a
// formula is a run of pieces that are not English, and "a" is an article only before a word.
#pragma once

#include "grader/answers/arguments/proof_text.hpp"

namespace myhill {

std::vector<ProofToken> proof_tokens(std::string_view text, const Alphabet& alphabet);

}  // namespace myhill
