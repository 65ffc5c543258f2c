// The first half of a pumping proof in sentences: its letters, and the word that it chooses.
#pragma once

#include "grader/answers/arguments/proof_letters.hpp"
#include "grader/answers/arguments/prose_argument.hpp"

namespace myhill {

struct ChosenWord {
  Letters letters;
  std::size_t at;  // the token
};

// Adds the fields for the length, the word, a second number and the pieces' names.
std::optional<ChosenWord> find_word(const ProofText& text, const Alphabet& alphabet,
                                    ProseFields& fields);

// As copies_in(), also between bars, and not for the word itself.
std::optional<std::string> pumped_copies(std::string_view side, const PieceNames& pieces);

}  // namespace myhill
