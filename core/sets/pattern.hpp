// Words with arithmetic in their exponents, such as a^n (ab)^(n+1) or w w^R.
#pragma once

#include "core/sets/runs.hpp"

namespace myhill {

// One of: a block (`base` to a power), a word variable, or a group (`inner` to a power).
struct Piece {
  [[nodiscard]] bool is_block() const { return !base.empty(); }

  Word base{};  // never a power of a shorter word
  Expression exponent = Expression::number(1);
  std::optional<std::size_t> word_variable{};
  bool reversed = false;
  std::vector<Piece> inner{};

  friend bool operator==(const Piece&, const Piece&) = default;
};

using Pattern = std::vector<Piece>;

// For a pattern without word variables. Nothing if an exponent is negative or undefined.
std::optional<Runs> instantiate(const Pattern& pattern, const Ranges& values, Budget& budget);
Expression length_of(const Pattern& pattern);
void reverse_pattern(Pattern& pattern);
void substitute(Pattern& pattern, std::size_t variable, const Expression& term);
void each_exponent(const Pattern& pattern, const std::function<void(const Expression&)>& visit);

}  // namespace myhill
