// Words and arithmetic in SMT-LIB.
//
// A word is a list of segments, each a stretch of positions over which one base repeats. Cutting,
// shifting and reversing a word then only changes bounds, and two words agree when no two of their
// segments clash where they overlap. All of that is linear arithmetic without quantifiers.
#pragma once

#include <set>
#include <string>

#include "core/pumping/set_language.hpp"

namespace myhill::smt {

using Term = std::string;
using Terms = std::vector<Term>;

// Thrown for what has no encoding, such as primality.
class Unencodable : public std::runtime_error {
 public:
  Unencodable() : std::runtime_error("no SMT encoding") {}
};

Term number(Integer value);
Term call(std::string_view op, const Terms& arguments);
Term all(const Terms& conditions);
Term any(const Terms& conditions);

struct Segment {
  Word base;
  Term origin;  // a position at which the base begins
  Terms from;   // the segment lies at or after all of these,
  Terms to;     // and before all of these
};

struct SymbolicWord {
  [[nodiscard]] SymbolicWord slice(const Term& from, const Term& to) const;
  [[nodiscard]] SymbolicWord reversed() const;
  void append(const SymbolicWord& other);
  [[nodiscard]] Term count(Symbol symbol) const;
  [[nodiscard]] Term equals(const SymbolicWord& other) const;

  std::vector<Segment> segments;
  Term length = "0";
};

class Script {
 public:
  // Declares a new variable that ranges over the natural numbers.
  Term natural();
  void require(const Term& condition);

  // `values` has a term for each variable.
  Term encode(const Expression& expression, const Terms& values);
  // Adds to `conditions` that every exponent is at least 0.
  SymbolicWord word(const Pattern& pattern, const Terms& values, Terms& conditions);
  // That the word is a member, by way of these values for the language's numbers and lengths.
  Term member(const SetLanguage& language, const SymbolicWord& word, Terms values);

  // Whether a model is a real one: powers and factorials are known to the solver only in part.
  [[nodiscard]] bool is_exact() const { return functions_.empty(); }
  [[nodiscard]] bool is_linear() const { return linear_; }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  Term growing_function(const Expression& expression, const Terms& values);

  std::string text_;
  std::set<std::string> functions_;
  std::size_t naturals_ = 0;
  bool linear_ = true;
};

}  // namespace myhill::smt
