// Turns one expression into tokens. All the variety of notation ends here: the parser sees the same
// tokens for textbook, programmers', LaTeX and Markdown spellings. Brackets come out balanced.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"
#include "core/support/limits.hpp"

namespace myhill {

enum class TokenKind : std::uint8_t {
  // These begin an operand.
  open,
  symbol,
  any_symbol,
  empty_word,
  nothing,
  part,
  // These follow one.
  close,
  star,
  repeat_plus,
  optional,
  repeat,
  // A bare + and a dot each have two meanings.
  bare_plus,
  dot,
  union_sign,
  class_bar,
  concatenation,
};

struct Token {
  Token(TokenKind its_kind, std::uint32_t its_value, std::uint32_t its_max, Span its_span)
      : kind(its_kind), value(its_value), max(its_max), span(its_span) {}

  TokenKind kind;
  std::uint32_t value;  // the symbol, the part's number or a repeat's minimum
  std::uint32_t max;
  Span span;

  [[nodiscard]] bool begins_operand() const { return kind <= TokenKind::part; }
  [[nodiscard]] bool ends_operand() const {
    return kind >= TokenKind::symbol && kind <= TokenKind::bare_plus;
  }
};

struct LexedRegex {
  std::vector<Token> tokens;
  bool plain = true;      // nothing but symbols, brackets, *, | and ?
  bool doubtful = false;  // some sign was settled by a rule, so the reading should be shown
  std::optional<Span> long_exponent{};  // one such as ^10, whose later digits are symbols
};

// Where an exponent without braces ends: before a digit that is a symbol, or after its last digit.
enum class Exponents : std::uint8_t { as_in_tex, whole };

// `body` is a view into `whole`, against which spans are measured.
LexedRegex lex_regex(std::string_view whole, std::string_view body,
                     const std::vector<std::string_view>& part_names, const Alphabet& alphabet,
                     const Limits& limits, Exponents exponents = Exponents::as_in_tex);

}  // namespace myhill
