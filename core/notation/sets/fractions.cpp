#include "core/notation/sets/fractions.hpp"

#include "core/support/error.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

constexpr Integer exact_mark = 1;

bool is_one(const Expression& term) { return term == Expression::number(1); }

// Each sum of fractions copies their denominators, so sizes could otherwise double at every step.
Expression bounded_product(const Expression& a, const Expression& b) {
  constexpr std::size_t most_parts = 2000;
  Expression product = is_one(a) ? b : is_one(b) ? a : Expression::of(Op::multiply, a, b);
  std::size_t parts = 0;
  product.each([&](const Expression&) { ++parts; });
  if (parts > most_parts) throw LimitReached("a formula has too many fractions");
  return product;
}

struct Fraction {
  Expression top;
  Expression bottom = Expression::number(1);
};

Fraction as_fraction(const Expression& term) {
  const bool divides = term.op == Op::divide && term.value == exact_mark;
  if (!divides && term.op != Op::add && term.op != Op::subtract && term.op != Op::multiply)
    return {term};
  const Fraction a = as_fraction(term.operands[0]);
  const Fraction b = as_fraction(term.operands[1]);
  if (divides) return {bounded_product(a.top, b.bottom), bounded_product(a.bottom, b.top)};
  if (is_one(a.bottom) && is_one(b.bottom)) return {Expression::of(term.op, a.top, b.top)};
  if (term.op == Op::multiply)
    return {bounded_product(a.top, b.top), bounded_product(a.bottom, b.bottom)};
  return {
      Expression::of(term.op, bounded_product(a.top, b.bottom), bounded_product(b.top, a.bottom)),
      bounded_product(a.bottom, b.bottom)};
}

}  // namespace

Expression exact_quotient(Expression dividend, Expression divisor) {
  Expression quotient = Expression::of(Op::divide, std::move(dividend), std::move(divisor));
  quotient.value = exact_mark;
  return quotient;
}

void clear_denominators(Expression& left, Expression& right, std::vector<Expression>& conditions) {
  const Fraction a = as_fraction(left);
  const Fraction b = as_fraction(right);
  for (const Expression* bottom : {&a.bottom, &b.bottom}) {
    if (bottom->constant().value_or(0) < 1)
      conditions.push_back(Expression::of(Op::less_or_equal, Expression::number(1), *bottom));
  }
  left = bounded_product(a.top, b.bottom);
  right = bounded_product(b.top, a.bottom);
}

Expression rounded_down(const Expression& term) {
  const Fraction fraction = as_fraction(term);
  return is_one(fraction.bottom) ? fraction.top
                                 : Expression::of(Op::divide, fraction.top, fraction.bottom);
}

void make_whole(Expression& term, std::vector<Expression>& conditions) {
  Fraction fraction = as_fraction(term);
  if (is_one(fraction.bottom)) {
    term = std::move(fraction.top);
    for (Expression& operand : term.operands) make_whole(operand, conditions);
    return;
  }
  make_whole(fraction.top, conditions);
  make_whole(fraction.bottom, conditions);
  conditions.push_back(Expression::of(
      Op::equal, Expression::of(Op::modulo, fraction.top, fraction.bottom), Expression::number(0)));
  term = Expression::of(Op::divide, std::move(fraction.top), std::move(fraction.bottom));
}

void make_tests_whole(Expression& condition) {
  const bool joins =
      condition.op == Op::all || condition.op == Op::any || condition.op == Op::negation;
  Expression tests;
  for (Expression& operand : condition.operands) {
    if (joins) {
      make_tests_whole(operand);
    } else {
      make_whole(operand, tests.operands);
    }
  }
  if (tests.operands.empty()) return;
  tests.operands.push_back(std::move(condition));
  condition = std::move(tests);
}

}  // namespace myhill
