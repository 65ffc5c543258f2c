// The terms and conditions of a construction, as they are written. Names mean nothing yet.
//
// From loosest to tightest: ⇔, ⇒, or, xor, and, not, relations, mod, ∪ and \, ∩, ×, exponents.
#pragma once

#include <functional>

#include "core/notation/closure_proofs/formulas.hpp"
#include "core/notation/closure_proofs/tokens.hpp"
#include "core/support/limits.hpp"

namespace myhill {

// Its functions throw SyntaxError or LimitReached.
class RecipeParser {
 public:
  // `is_built` tells the names that only a definition's left side can have before "=".
  RecipeParser(std::vector<RecipeToken> tokens, const Alphabet& alphabet,
               std::function<bool(const std::string&)> is_built);

  [[nodiscard]] const RecipeToken& peek(std::size_t ahead = 0) const;
  [[nodiscard]] const RecipeToken& token(std::size_t at) const {
    return tokens_[std::min(at, tokens_.size() - 1)];
  }
  const RecipeToken& next();
  // `spellings` has spaces between them. Words match with a capital too.
  [[nodiscard]] bool sees(std::string_view spellings, std::size_t ahead = 0) const;
  bool take(std::string_view spellings);
  void expect(std::string_view sign);
  [[noreturn]] void fail_expecting(std::string_view what) const;
  // Whether the next token is on this line, or inside brackets.
  [[nodiscard]] bool goes_on() const { return brackets_ > 0 || !peek().starts_line; }
  // The distance to the token after a name and its arguments.
  [[nodiscard]] std::size_t past_call(std::size_t ahead) const;
  [[nodiscard]] bool sees_definition(std::size_t ahead = 0) const;
  // "VALUE if ..." or "VALUE otherwise".
  [[nodiscard]] bool sees_case(std::size_t ahead = 0) const;
  [[nodiscard]] bool sees_quantifier(std::size_t ahead = 0) const;

  Formula term();
  // A tuple of what is between the next brackets.
  Formula arguments();
  // With commas for "and", and quantifiers after it.
  Formula condition();
  // The part of a condition that follows "for all" or "for some".
  Formula quantified(Formula body);
  // A value with its condition, and then what "else" adds. Each is a builder.
  void add_case(std::vector<Formula>& cases);

  std::size_t position = 0;

 private:
  // Bounds the depth of the parser's own calls.
  class Nesting {
   public:
    Nesting(RecipeParser& parser, bool is_bracket, bool takes_lists);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting();

   private:
    RecipeParser& parser_;
    std::size_t brackets_;
    bool took_lists_;
  };

  // In terms.cpp.
  [[nodiscard]] bool sees_operand(std::size_t ahead) const;
  bool take_operator(std::string_view signs, std::string_view words);
  Formula sum();
  Formula intersection();
  Formula product();
  Formula postfixed();
  Formula raised(Formula base);
  Formula primary();
  Formula named();
  Formula bracketed();
  Formula item();
  Formula braced();
  Formula cases_up_to(std::string_view closer, Span opening);
  Formula big_union();
  Formula closed(Formula formula, Span opening, std::string_view closer);

  // In conditions.cpp.
  [[nodiscard]] bool sees_conjunct(std::size_t ahead) const;
  [[nodiscard]] bool is_before_colon(std::size_t ahead) const;
  bool take_such_that();
  bool take_condition_word();
  Formula conjuncts();
  Formula statement();
  Formula chain(Formula::Op op, std::string_view spellings, Formula (RecipeParser::*operand)());
  Formula disjunction();
  Formula exclusion();
  Formula conjunction();
  Formula denial();
  Formula quantifier_words();
  Formula quantifier();
  Formula binder();
  Formula relation();
  std::optional<Formula> compared(const Formula& left);
  Formula described(Formula subject);

  std::vector<RecipeToken> tokens_;
  const Alphabet& alphabet_;
  std::function<bool(const std::string&)> is_built_;
  Budget steps_;  // going back to try another reading could otherwise take for ever
  std::size_t depth_ = 0, brackets_ = 0;
  bool takes_lists_ = false;  // whether "p, q ∈ Q" is one condition here
};

}  // namespace myhill
