#include "core/sets/pattern.hpp"

#include <algorithm>

namespace myhill {

std::optional<Runs> instantiate(const Pattern& pattern, const Ranges& values, Budget& budget) {
  Runs word;
  for (const Piece& piece : pattern) {
    const std::optional<Integer> copies = value_of(piece.exponent, values, budget);
    const std::optional<Runs> unit =
        piece.is_block() ? Runs(piece.base) : instantiate(piece.inner, values, budget);
    if (!copies || *copies < 0 || !unit) return std::nullopt;
    word.append(*unit, *copies, budget);
  }
  return word;
}

Expression length_of(const Pattern& pattern) {
  using Op = Expression::Op;
  Expression length = Expression::number(0);
  for (const Piece& piece : pattern) {
    Expression unit = piece.is_block() ? Expression::number(static_cast<Integer>(piece.base.size()))
                                       : length_of(piece.inner);
    length = Expression::of(Op::add, std::move(length),
                            Expression::of(Op::multiply, std::move(unit), piece.exponent));
  }
  return length;
}

void reverse_pattern(Pattern& pattern) {
  std::reverse(pattern.begin(), pattern.end());
  for (Piece& piece : pattern) {
    std::reverse(piece.base.begin(), piece.base.end());
    piece.reversed = piece.word_variable && !piece.reversed;
    reverse_pattern(piece.inner);
  }
}

void substitute(Pattern& pattern, std::size_t variable, const Expression& term) {
  for (Piece& piece : pattern) {
    piece.exponent.substitute(variable, term);
    substitute(piece.inner, variable, term);
  }
}

void each_exponent(const Pattern& pattern, const std::function<void(const Expression&)>& visit) {
  for (const Piece& piece : pattern) {
    visit(piece.exponent);
    each_exponent(piece.inner, visit);
  }
}

}  // namespace myhill
