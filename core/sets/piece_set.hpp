// A set whose condition puts pieces of words together: { x : x y in L and |x| = |y| }.
//
// It is compiled exactly or not at all. Its condition is multiplied out into alternatives, each of
// which is a system for automata/pieces.hpp. A test that is none of that system's forms becomes one
// by being compiled first, as the language of its variables' values with a separator between them.
#pragma once

#include <map>

#include "core/sets/set_language.hpp"

namespace myhill {

struct WordStatement {
  enum class Says : std::uint8_t {
    belongs,  // `pattern` is in `language`
    spells,   // `pattern` is the word variable `word`
    some,     // `body` holds for some values of the `bound` pieces
  };

  Says says;
  Pattern pattern{};
  std::shared_ptr<const Dfa> language{};
  std::size_t word = 0;
  std::vector<std::size_t> bound{};
  Expression body{};
};

// In a condition, "this variable is 0" stands for the statement.
using WordStatements = std::map<std::size_t, WordStatement>;

// A piece is a number variable or a word variable, and the second goes by its length's index.
struct PieceFinder {
  [[nodiscard]] std::size_t of_word(std::size_t word) const;
  // Those that are not bound, sorted.
  [[nodiscard]] std::vector<std::size_t> in(const Expression& condition) const;
  [[nodiscard]] std::vector<std::size_t> in(const Pattern& pattern) const;
  [[nodiscard]] std::string name(std::size_t piece) const;

  const std::vector<Variable>& variables;
  const WordStatements& statements;
};

// Throws NotPlainlyRegular or LimitReached.
Nfa compile_pieces(const SetLanguage& set, const WordStatements& statements, Symbol symbols,
                   Budget& budget);

// A set as it was read, to be compiled again for other values of the languages that it names.
struct PieceSet {
  void replace_language(std::size_t at, const Dfa& value);

  SetLanguage set;
  WordStatements statements;
  std::vector<std::pair<std::string, std::shared_ptr<const Dfa>>> languages;  // one for each use
};

}  // namespace myhill
