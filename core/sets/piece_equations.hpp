// One alternative of a condition on pieces. Its equations between words are solved by putting one
// side in place of the other, which leaves a system that can be run side by side.
#pragma once

#include "core/automata/pieces.hpp"
#include "core/sets/linear_form.hpp"

namespace myhill {

struct KnownPiece {
  // A fixed word is a piece with one letter, which comes exactly once.
  enum class Is : std::uint8_t { word, number, fixed };

  Is is;
  std::string name;
};

struct Alternative {
  void add(const Alternative& other);

  std::vector<Demand> demands{};
  std::vector<LinearForm> ties{};  // of the pieces' lengths; each is 0
  std::vector<std::pair<Uses, Uses>> equations{};
};

// The images under which a word piece stands for itself.
std::vector<Word> own_letters(Symbol symbols);

// Throws NotPlainlyRegular or LimitReached.
PieceSystem as_system(Uses word, Alternative alternative, const std::vector<KnownPiece>& pieces,
                      Symbol symbols, Budget& budget);

}  // namespace myhill
