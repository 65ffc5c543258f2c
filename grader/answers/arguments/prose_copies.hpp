// How often to pump, where a proof says it in words: "pump down", or "repeat y three times".
#pragma once

#include "grader/answers/arguments/prose_argument.hpp"

namespace myhill {

// Adds the field i, with a doubt if it had to be guessed. Returns whether the text says anything
// of the kind. `y` is the pumped piece's name.
bool find_copies_in_words(const ProofText& text, const std::string& y, ProseFields& fields);

// Whether the text pumps at all, as in "pumping y changes the length".
bool speaks_of_pumping_piece(const ProofText& text, const std::string& y);

}  // namespace myhill
