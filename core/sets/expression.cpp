#include "core/sets/expression.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

constexpr Interval anything{-infinity, infinity};
constexpr Interval undefined{1, 0};
constexpr Interval maybe{0, 1};

Integer clamped(Integer value) { return std::clamp(value, -infinity, infinity); }

Integer checked_product(Integer a, Integer b) {
  Integer product = 0;
  if (__builtin_mul_overflow(a, b, &product)) return (a < 0) == (b < 0) ? infinity : -infinity;
  return clamped(product);
}

Integer raised(Integer base, Integer exponent) {
  if (base >= -1 && base <= 1)
    return exponent == 0 ? 1 : base == -1 && exponent % 2 == 0 ? 1 : base;
  if (exponent > 64) return base < 0 && exponent % 2 == 1 ? -infinity : infinity;
  Integer result = 1;
  while (exponent-- > 0) result = checked_product(result, base);
  return result;
}

Integer factorial(Integer n) {
  Integer result = 1;
  for (Integer factor = 2; factor <= n && result < infinity; ++factor)
    result = checked_product(result, factor);
  return result;
}

Integer floor_divide(Integer a, Integer b) {
  return a / b - (a % b != 0 && (a < 0) != (b < 0) ? 1 : 0);
}

Interval sum(Interval a, Interval b) {
  return {a.low == -infinity || b.low == -infinity ? -infinity : clamped(a.low + b.low),
          a.high == infinity || b.high == infinity ? infinity : clamped(a.high + b.high)};
}

Interval truth(bool surely, bool possibly) { return {surely ? 1 : 0, possibly ? 1 : 0}; }

Integer times_modulo(Integer a, Integer b, Integer modulus) {
  __extension__ using Wide = __int128;
  Integer product = 0;
  return __builtin_mul_overflow(a, b, &product) ? static_cast<Integer>(Wide{a} * b % modulus)
                                                : product % modulus;
}

// One round of the Miller-Rabin test, for an odd n.
bool is_shown_composite(Integer n, Integer base) {
  Integer odd = n - 1;
  while (odd % 2 == 0) odd /= 2;
  Integer power = 1;
  for (Integer left = odd; left > 0; left /= 2, base = times_modulo(base, base, n)) {
    if (left % 2 == 1) power = times_modulo(power, base, n);
  }
  if (power == 1) return false;
  for (; odd < n - 1; odd *= 2, power = times_modulo(power, power, n)) {
    if (power == n - 1) return false;
  }
  return true;
}

bool is_prime(Integer n, Budget& budget) {
  // With these bases the test makes no mistake below 2^64, and with the first four none below 2^31.
  constexpr std::array<Integer, 12> bases{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  if (n < 2) return false;
  for (const Integer prime : bases) {
    if (n % prime == 0) return n == prime;
  }
  if (n < bases.back() * bases.back()) return true;
  return std::none_of(bases.begin(), n <= INT32_MAX ? bases.begin() + 4 : bases.end(),
                      [&](Integer base) {
                        budget.spend(60);
                        return is_shown_composite(n, base);
                      });
}

bool is_square(Integer n) {
  const Integer root = n < 0 ? 0 : std::llround(std::sqrt(static_cast<double>(n)));
  return root * root == n;
}

bool is_power_of(Integer n, Integer base) {
  while (base > 1 && n > 1 && n % base == 0) n /= base;
  return n == 1 || n == base;
}

Interval arithmetic(Op op, Interval a, Interval b) {
  const bool exact = a.is_exact() && b.is_exact();
  switch (op) {
    case Op::add:
      return sum(a, b);
    case Op::subtract:
      return sum(a, {-b.high, -b.low});
    case Op::multiply: {
      const auto [low, high] =
          std::minmax({checked_product(a.low, b.low), checked_product(a.low, b.high),
                       checked_product(a.high, b.low), checked_product(a.high, b.high)});
      return {low, high};
    }
    case Op::divide:
      if (exact) return b.low == 0 ? undefined : Interval::exactly(floor_divide(a.low, b.low));
      if (b.low < 1 || a.low < 0) return anything;
      return {b.high == infinity ? 0 : a.low / b.high,
              a.high == infinity ? infinity : a.high / b.low};
    case Op::modulo:
      if (exact)
        return b.low == 0 ? undefined
                          : Interval::exactly(a.low - b.low * floor_divide(a.low, b.low));
      return b.low < 1 ? anything : Interval{0, b.high == infinity ? infinity : b.high - 1};
    case Op::power:
      if (b.high < 0) return undefined;
      if (exact) return Interval::exactly(raised(a.low, b.low));
      if (a.low < 0 || b.low < 0) return anything;
      return {a.low == 0 ? 0 : raised(a.low, b.low), std::max<Integer>(1, raised(a.high, b.high))};
    case Op::absolute:
      return {std::max<Integer>({0, a.low, -a.high}), std::max(a.high, -a.low)};
    case Op::gcd:
      return exact ? Interval::exactly(std::gcd(a.low, b.low)) : Interval{};
    default:
      if (a.high < 0) return undefined;
      return a.low < 0 ? anything : Interval{factorial(a.low), factorial(a.high)};
  }
}

Interval test(Op op, Interval a, Interval b, Budget& budget) {
  if (op == Op::negation) return {1 - a.high, 1 - a.low};
  if (op == Op::equal)
    return truth(a.is_exact() && b.is_exact() && a.low == b.low,
                 a.low <= b.high && b.low <= a.high);
  if (op == Op::less_or_equal)
    return truth(a.high <= b.low && a.high < infinity && b.low > -infinity, a.low <= b.high);
  if (!a.is_exact() || !b.is_exact()) return maybe;
  const bool result = op == Op::is_prime    ? is_prime(a.low, budget)
                      : op == Op::is_square ? is_square(a.low)
                                            : is_power_of(a.low, b.low);
  return truth(result, result);
}

void find_open(const Expression& expression, const Ranges& ranges, std::size_t& first,
               std::size_t& count) {
  if (expression.op == Op::variable && !ranges[expression.index()].is_exact() &&
      expression.index() != first) {
    if (count++ == 0) first = expression.index();
  }
  for (const Expression& operand : expression.operands) find_open(operand, ranges, first, count);
}

}  // namespace

void number_too_large() { throw LimitReached("a number is too large to compute with"); }

Expression Expression::of(Op op, Expression operand) {
  Expression result{op};
  result.operands.push_back(std::move(operand));
  return result;
}

Expression Expression::of(Op op, Expression left, Expression right) {
  Expression result = of(op, std::move(left));
  result.operands.push_back(std::move(right));
  return result;
}

void Expression::each(const std::function<void(const Expression&)>& visit) const {
  visit(*this);
  for (const Expression& operand : operands) operand.each(visit);
}

std::vector<std::size_t> Expression::variables() const {
  std::vector<std::size_t> found;
  each([&](const Expression& part) {
    if (part.op == Op::variable && !holds(found, part.index())) found.push_back(part.index());
  });
  return found;
}

std::optional<Integer> Expression::constant() const {
  if (op == Op::number) return value;
  if (!variables().empty()) return std::nullopt;
  Budget budget;
  return value_of(*this, {}, budget);
}

bool Expression::is_monotone() const {
  if (op == Op::number || op == Op::variable) return value >= 0;
  if (op == Op::power && !operands[1].constant() && operands[0].constant().value_or(0) < 1)
    return false;
  return (op == Op::add || op == Op::multiply || op == Op::power || op == Op::factorial) &&
         std::all_of(operands.begin(), operands.end(),
                     [](const Expression& operand) { return operand.is_monotone(); });
}

bool Expression::uses(std::size_t variable) const { return holds(variables(), variable); }

void Expression::substitute(std::size_t variable, const Expression& term) {
  if (op == Op::variable && index() == variable) {
    *this = term;
    return;
  }
  for (Expression& operand : operands) operand.substitute(variable, term);
}

Interval evaluate(const Expression& expression, const Ranges& ranges, Budget& budget) {
  budget.spend(2);
  const Op op = expression.op;
  if (op == Op::number) return Interval::exactly(expression.value);
  if (op == Op::variable) return ranges[expression.index()];
  if (op == Op::all || op == Op::any) {
    Interval result = truth(op == Op::all, op == Op::all);
    for (const Expression& operand : expression.operands) {
      const Interval next = evaluate(operand, ranges, budget);
      result = op == Op::all ? Interval{result.low & next.low, result.high & next.high}
                             : Interval{result.low | next.low, result.high | next.high};
    }
    return result;
  }
  const Interval a = evaluate(expression.operands[0], ranges, budget);
  const Interval b = expression.operands.size() > 1
                         ? evaluate(expression.operands[1], ranges, budget)
                         : Interval::exactly(0);
  if (a.is_undefined() || b.is_undefined()) return op < Op::equal ? undefined : truth(false, false);
  return op < Op::equal ? arithmetic(op, a, b) : test(op, a, b, budget);
}

std::optional<Integer> value_of(const Expression& expression, const Ranges& ranges,
                                Budget& budget) {
  const Interval result = evaluate(expression, ranges, budget);
  if (result.is_undefined()) return std::nullopt;
  if (!result.is_exact()) number_too_large();
  return result.low;
}

void add_condition(std::vector<Constraint>& constraints, const Expression& condition) {
  if (condition.op != Op::all) return constraints.push_back({&condition, 1});
  for (const Expression& operand : condition.operands) add_condition(constraints, operand);
}

bool has_endless_solutions(const Expression& condition, std::size_t variable) {
  const Expression self = Expression::variable(variable);
  const auto is_fixed = [&](const Expression& term) {
    return !term.uses(variable) && term.is_monotone();
  };
  std::vector<Constraint> parts;
  add_condition(parts, condition);
  std::vector<Expression> thinning;
  for (const Constraint& part : parts) {
    const Expression& test = *part.expression;
    const std::vector<Expression>& sides = test.operands;
    if (test.op == Op::less_or_equal && is_fixed(sides[0]) && sides[1] == self) continue;
    if (test.op == Op::negation && sides[0].op == Op::equal && sides[0].operands[0] == self &&
        is_fixed(sides[0].operands[1]))
      continue;
    const bool is_remainder = test.op == Op::equal && sides[0].op == Op::modulo &&
                              sides[0].operands[0] == self &&
                              sides[1].constant().value_or(-1) >= 0 &&
                              sides[1].constant() < sides[0].operands[1].constant();
    const bool is_kind = (test.op == Op::is_prime || test.op == Op::is_square ||
                          (test.op == Op::is_power_of && sides[1].constant() > 1)) &&
                         sides[0] == self;
    if (!is_remainder && !is_kind) return false;
    if (!holds(thinning, test)) thinning.push_back(test);
  }
  return thinning.size() <= 1;
}

// Each level halves one variable's range, so the depth is at most about 120 per variable.
bool solve(const std::vector<Constraint>& constraints, Ranges& ranges, Budget& budget,
           const std::function<bool()>& accept) {
  std::size_t chosen = SIZE_MAX;
  std::size_t best_rank = SIZE_MAX;
  bool overflowed = false;
  for (const Constraint& constraint : constraints) {
    const Interval result = evaluate(*constraint.expression, ranges, budget);
    if (constraint.value < result.low || constraint.value > result.high) return false;
    std::size_t first = SIZE_MAX;
    std::size_t open = 0;
    find_open(*constraint.expression, ranges, first, open);
    overflowed |= open == 0 && !result.is_exact();
    // Few unknowns pin a variable down soonest, and an equation sooner than a bound.
    const bool is_equation = constraint.expression->op <= Op::equal;
    const std::size_t rank = is_equation                       ? 2 * open
                             : open == 1 && !result.is_exact() ? 3
                                                               : 1000 + open;
    if (open > 0 && rank < best_rank) std::tie(chosen, best_rank) = std::pair(first, rank);
  }
  if (chosen == SIZE_MAX) {
    if (overflowed) number_too_large();
    return accept();
  }
  const Interval whole = ranges[chosen];
  if (whole.low >= infinity / 4 && whole.high == infinity) number_too_large();
  const Integer middle =
      whole.high == infinity ? 2 * whole.low + 7 : whole.low + (whole.high - whole.low) / 2;
  for (const Interval half : {Interval{whole.low, middle}, Interval{middle + 1, whole.high}}) {
    ranges[chosen] = half;
    if (solve(constraints, ranges, budget, accept)) return true;
  }
  ranges[chosen] = whole;
  return false;
}

}  // namespace myhill
