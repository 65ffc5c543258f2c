// Words, and their membership of sets, in SMT-LIB.
//
// A word is a list of segments, each a stretch of positions over which one base repeats. Cutting,
// shifting and reversing a word then only changes bounds, and two words agree when no two of their
// segments clash where they overlap. All of that is linear arithmetic without quantifiers.
#pragma once

#include "core/sets/hull.hpp"
#include "core/smt/arithmetic.hpp"

namespace myhill::smt {

struct Segment {
  [[nodiscard]] Term begin() const;
  [[nodiscard]] Term end() const;

  Word base;
  Term origin;  // a position at which the base begins
  Terms from;   // the segment lies at or after all of these,
  Terms to;     // and before all of these
};

struct SymbolicWord {
  static SymbolicWord block(const Word& base, const Term& copies);
  // `copies` has a term for each block that repeats.
  static SymbolicWord shaped(const Shape& shape, const Terms& copies);

  [[nodiscard]] SymbolicWord slice(const Term& from, const Term& to) const;
  [[nodiscard]] SymbolicWord reversed() const;
  // For a word of whole blocks.
  [[nodiscard]] SymbolicWord mapped(const std::vector<Word>& map) const;
  void append(const SymbolicWord& other);
  [[nodiscard]] Term count(Symbol symbol) const;
  [[nodiscard]] Term occurrences(const Word& part) const;
  [[nodiscard]] Term equals(const SymbolicWord& other) const;
  [[nodiscard]] Term is_accepted_by(const Dfa& dfa) const;
  // `brackets` lists each opening one and then its partner.
  [[nodiscard]] Term is_balanced(const Word& brackets) const;

  std::vector<Segment> segments;  // in order
  Term length = "0";
};

std::size_t repeating_blocks(const Shape& shape);

// A word is outside a set if no values of the set's variables put it in. A guess at those values
// is quick and serves any arithmetic, but a poor guess lets a member pass for an outsider. A
// quantifier is exact, and serves linear arithmetic only.
enum class Witnesses : std::uint8_t { guessed, quantified };

class Script : public Arithmetic {
 public:
  explicit Script(Witnesses witnesses = Witnesses::guessed) : witnesses_(witnesses) {}

  // Adds to `conditions` that every exponent is defined and at least 0.
  SymbolicWord word(const Pattern& pattern, const Terms& values, Terms& conditions);
  // That the word fits a set's pattern, by way of these values for its numbers and lengths.
  Term member(const SetLanguage& language, const SymbolicWord& word, Terms values);
  // Each of these can be satisfied whenever it is true. Neither may be negated.
  Term may_be_in(const SetLanguage& language, const SymbolicWord& word);
  Term may_be_outside(const SetLanguage& language, const SymbolicWord& word);

  [[nodiscard]] bool has_guessed() const { return has_guessed_; }

 private:
  Term may_be(bool inside, const SetLanguage& language, const SymbolicWord& word);
  Term may_be_image(bool inside, const SetLanguage& image, const SymbolicWord& word);
  Term measure(const Variable& variable, const std::vector<SymbolicWord>& words);

  Witnesses witnesses_;
  bool has_guessed_ = false;
};

// Values for the set's numbers and lengths that are likely to put the word into it, if any do.
Terms guess_witnesses(Script& script, const SetLanguage& language, const SymbolicWord& word);

}  // namespace myhill::smt
