// The letters in which a pumping proof is written. Books differ in all of them.
#pragma once

#include <array>

#include "grader/answers/arguments/math_fields.hpp"

namespace myhill {

using PieceNames = std::array<std::string, 3>;

struct Letters {
  std::string length = "p";
  std::string second;  // a number chosen from the length, such as a prime
  std::string word;
  PieceNames pieces{"x", "y", "z"};
  std::string count = "i";
};

// The entries of a proof's map, by what they say.
struct ProofEntries {
  Letters letters;
  Value word;  // without its name
  const Value* count = nullptr;
  std::vector<Value> definitions;  // of the second number
  std::vector<Value> conditions;   // of the split, or of the second number
};

// Throws SyntaxError if the map has no word, or its letters cannot be told apart.
ProofEntries sort_proof_entries(const Value& map, const MathFields& fields);

// The entry for a piece, however its index is written.
const Value* find_piece(const Value& map, const std::string& name);
// The three names in "xyz" or "u₁ v u₂".
std::optional<PieceNames> pieces_in(std::string_view text, const Alphabet& alphabet);
// The same from a pumped word, such as "uv^2w" or "uvvw".
std::optional<PieceNames> pieces_in_pumped(std::string_view text, const Alphabet& alphabet);
// How many copies of the middle piece a text such as "xz", "xyyz" or "xy^(p+1)z" has.
std::optional<std::string> copies_in(std::string_view text, const PieceNames& pieces);
// The name, if the text is one letter with its index.
std::optional<std::string> lone_name(std::string_view text);

}  // namespace myhill
