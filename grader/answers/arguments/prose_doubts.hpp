// Phrases that could make a proof say something other than its formulas do.
#pragma once

#include "core/support/doubt.hpp"
#include "grader/answers/arguments/proof_letters.hpp"
#include "grader/answers/arguments/proof_text.hpp"

namespace myhill {

void note_second_thoughts(const ProofText& text, Doubts& doubts);
// The last word on whether the language is regular must be what the evidence shows.
void note_other_conclusion(const ProofText& text, bool shows_regular, Doubts& doubts);
// As in "w = 00…0", where the formula goes on past the dots.
void note_dots(const ProofText& text, Doubts& doubts);
// For a text in which no closure argument was found.
void note_other_sets(const ProofText& text, Doubts& doubts);
// "Let y be the first a" picks a split, although no formula says so.
void note_chosen_split(const ProofText& text, const PieceNames& pieces, Doubts& doubts);
// The last pumped word of a proof must not be left in the language.
void note_pumped_word_stays(const ProofText& text, std::size_t at, Doubts& doubts);

// Whether the formula is said to be in the language.
bool is_said_to_stay(const ProofText& text, std::size_t at);

}  // namespace myhill
