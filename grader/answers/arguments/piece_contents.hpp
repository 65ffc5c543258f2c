// What the pumped piece holds, said in words: "consists only of a's", "has both 0s and 1s".
#pragma once

#include "grader/answers/arguments/proof_text.hpp"

namespace myhill {

struct PieceContents {
  // In words that read back as the same.
  [[nodiscard]] std::string show(const Alphabet& alphabet) const;

  Word holds, lacks;
  std::size_t end = 0;  // the token after the phrase
};

// The phrase that begins at this token, if there is one.
std::optional<PieceContents> piece_contents_at(const ProofText& text, std::size_t at,
                                               const Alphabet& alphabet);
// The whole text as one phrase, which may begin with the piece's name.
std::optional<PieceContents> read_piece_contents(std::string_view text, const std::string& piece,
                                                 const Alphabet& alphabet);

}  // namespace myhill
