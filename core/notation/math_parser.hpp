// Terms, conditions and word patterns, as used in sets and in pumping proofs.
#pragma once

#include "core/notation/math_scanner.hpp"
#include "core/pumping/set_language.hpp"

namespace myhill {

struct MathScope {
  // Finds the variable of this name, or adds it.
  std::size_t intern(const Variable& variable);
  [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;

  std::vector<Variable> variables;
  std::u32string words;      // the word variables, in order
  bool is_set = false;       // only a set has word variables, and * as an exponent
  std::string why_closed{};  // if set, a new variable is an error, and this says why
};

class MathParser {
 public:
  MathParser(std::string_view text, const Alphabet& alphabet, MathScope& scope)
      : in(text), alphabet_(alphabet), scope_(scope) {}

  Expression term();
  Expression condition();
  Pattern pattern();
  // What follows "in" after the given word variables, such as {a,b}*.
  Expression domain(const std::vector<WordUse>& words);
  void expect_end();

  MathScanner in;

 private:
  // Terms, in math_terms.cpp.
  Expression product();
  Expression factor();
  Expression primary();
  Expression number(std::size_t digits);
  Expression variable();
  Expression named(const std::string& name, Span place);
  Expression length_bars();
  Expression count(Symbol symbol, WordUse word);
  Symbol counted_symbol();
  WordUse word_use();
  bool sees_word_variable();
  bool sees_keyword();
  bool sees_implicit_factor();
  [[nodiscard]] std::size_t digits_ahead() const;

  // Conditions, in math_conditions.cpp.
  Expression implication();
  Expression disjunction();
  Expression conjunction();
  Expression atom();
  Expression word_atom();
  Expression prime_phrase();
  Expression property(const Expression& subject);
  std::optional<Expression> comparison(Expression& left);

  // Patterns, in math_patterns.cpp.
  Pattern unit();
  void raise(Pattern& unit);
  Expression exponent();
  Expression bare_exponent_factor();

  const Alphabet& alphabet_;
  MathScope& scope_;
};

// Reads "{ a^n b^n | n >= 0 }". Throws SyntaxError or LimitReached.
SetLanguage read_set(std::string_view text, const Alphabet& alphabet);

}  // namespace myhill
