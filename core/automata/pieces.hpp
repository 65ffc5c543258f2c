// Words that are cut into pieces, where other arrangements of the same pieces must be in given
// languages: { y x : x y in L }. A piece that is not part of the word is hidden, and any value of
// it will do.
//
// The automaton guesses the states of each language's DFA at the boundaries of its pieces. It then
// runs all uses of a piece side by side while that piece is read, and a reversed use backwards.
// Pieces whose lengths are tied are read in turns, and the state holds how far one is ahead.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "core/automata/dfa.hpp"

namespace myhill {

// A piece as it stands in one place. The n of a^n b^n is a piece with one letter and two uses.
struct Use {
  std::size_t piece;
  std::vector<Word> images;  // what each of the piece's letters stands for here
  bool reversed = false;     // whether its last letter comes first
};

using Uses = std::vector<Use>;

struct Demand {
  Uses uses;
  std::shared_ptr<const Dfa> language;
};

// The pieces' lengths, each times its factor, add up with the constant to 0.
struct LengthTie {
  std::map<std::size_t, std::int64_t> factors;
  std::int64_t constant = 0;
};

struct PieceInfo {
  std::string name;
  Symbol letters;
};

struct PieceSystem {
  std::vector<PieceInfo> pieces;
  Uses word;
  std::vector<Demand> demands{};
  std::vector<LengthTie> ties{};
};

// Turns the word that the uses spell round.
void reverse_uses(Uses& uses);

// Why the method does not apply, if it does not. The words may then not be regular.
std::optional<std::string> why_not_side_by_side(const PieceSystem& system);
// Exact, for a system to which the method applies.
Nfa run_side_by_side(PieceSystem system, Symbol symbols, Budget& budget);

}  // namespace myhill
