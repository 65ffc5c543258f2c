// Integer arithmetic and logic over variables that range over 0, 1, 2 and so on.
//
// Expressions are evaluated on intervals. That one mechanism gives exact values, notices overflow,
// and lets a search discard whole ranges of a variable at once.
// The parser bounds an expression's size, so recursion over one is safe.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/support/limits.hpp"

namespace myhill {

using Integer = std::int64_t;

// As an upper bound it means "unbounded", and no exact value reaches it.
inline constexpr Integer infinity = Integer{1} << 61;

struct Expression {
  enum class Op : std::uint8_t {
    number,
    variable,
    add,
    subtract,
    multiply,
    divide,
    modulo,
    power,
    factorial,
    absolute,
    gcd,
    // These are true (1) or false (0).
    equal,
    less_or_equal,
    all,
    any,
    negation,
    is_prime,
    is_square,
    is_power_of,
  };

  static Expression number(Integer value) { return {Op::number, value}; }
  static Expression variable(std::size_t index) {
    return {Op::variable, static_cast<Integer>(index)};
  }
  static Expression of(Op op, Expression operand);
  static Expression of(Op op, Expression left, Expression right);

  [[nodiscard]] std::size_t index() const { return static_cast<std::size_t>(value); }
  // Calls `visit` on this expression and all below it.
  void each(const std::function<void(const Expression&)>& visit) const;
  [[nodiscard]] std::vector<std::size_t> variables() const;
  // The value, if there are no variables and it is defined.
  [[nodiscard]] std::optional<Integer> constant() const;
  // Whether its form shows it never to be negative, and never to fall as a variable rises.
  [[nodiscard]] bool is_monotone() const;
  [[nodiscard]] bool uses(std::size_t variable) const;
  void substitute(std::size_t variable, const Expression& term);

  friend bool operator==(const Expression&, const Expression&) = default;

  Op op = Op::all;  // "all of nothing" is true
  Integer value = 0;
  std::vector<Expression> operands{};
};

struct Interval {
  static Interval exactly(Integer value) { return {value, value}; }
  [[nodiscard]] bool is_exact() const { return low == high && low < infinity && low > -infinity; }
  // As after a division by zero. A comparison with such a value is false.
  [[nodiscard]] bool is_undefined() const { return low > high; }

  Integer low = 0;
  Integer high = infinity;
};

using Ranges = std::vector<Interval>;  // one per variable

// Division rounds down.
Interval evaluate(const Expression& expression, const Ranges& ranges, Budget& budget);
// For variables that are all exact. Nothing if undefined; throws LimitReached on overflow.
std::optional<Integer> value_of(const Expression& expression, const Ranges& ranges, Budget& budget);

[[noreturn]] void number_too_large();

// A term with the value that it must have. A condition must have the value 1.
struct Constraint {
  const Expression* expression;
  Integer value;
};

// Adds a condition, taking its top-level conjunctions apart.
void add_condition(std::vector<Constraint>& constraints, const Expression& condition);

// Whether its form shows that the condition holds for arbitrarily large values of the variable,
// whatever the others are: lower bounds and exceptions, with "is prime" or one remainder.
bool has_endless_solutions(const Expression& condition, std::size_t variable);

// Calls `accept` on solutions, smaller values first, until it returns true. Variables that no
// constraint mentions keep their range. Throws LimitReached if it can neither finish nor stop.
bool solve(const std::vector<Constraint>& constraints, Ranges& ranges, Budget& budget,
           const std::function<bool()>& accept);

}  // namespace myhill
