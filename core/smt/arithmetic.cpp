#include "core/smt/arithmetic.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill::smt {
namespace {

using Op = Expression::Op;

constexpr std::string_view bound_prefix = "k!";

// 4 is 2², so that powers of both can be compared.
std::pair<Integer, Integer> as_power_of_least_base(Integer number) {
  constexpr Integer largest_root = 1000;
  for (Integer base = 2; base <= largest_root && base * base <= number; ++base) {
    Integer exponent = 0;
    Integer rest = number;
    for (; rest % base == 0; rest /= base) ++exponent;
    if (rest == 1) return {base, exponent};
  }
  return {number, 1};
}

}  // namespace

Term Arithmetic::declare(std::string_view sort) {
  constexpr std::size_t most_names = 3000;
  if (declared_ == most_names) throw Unencodable();
  Term name = fmt::format("n{}", declared_++);
  text_ += fmt::format("(declare-const {} {})\n", name, sort);
  return name;
}

Term Arithmetic::natural() {
  Term name = declare("Int");
  require(at_most("0", name));
  return name;
}

Term Arithmetic::named(const Term& term) {
  if (has(term, bound_prefix)) throw Unencodable();
  if (!term.starts_with('(')) return term;
  Term name = declare("Int");
  require(equal(name, term));
  return name;
}

void Arithmetic::require(const Term& condition) {
  constexpr std::size_t longest_script = 8'000'000;
  if (has(condition, bound_prefix) && depth_ > 0) throw Unencodable();
  text_ += fmt::format("(assert {})\n", condition);
  if (text_.size() > longest_script) throw Unencodable();
}

Term Arithmetic::quantified(std::size_t naturals, const Body& body) {
  Terms names, declarations, conditions;
  for (std::size_t i = 0; i < naturals; ++i) {
    names.push_back(fmt::format("{}{}", bound_prefix, bound_++));
    declarations.push_back(call(names.back(), {"Int"}));
    conditions.push_back(at_most("0", names.back()));
  }
  ++depth_;
  conditions.push_back(body(names));
  --depth_;
  return naturals == 0 ? all(conditions)
                       : call("exists", {"(" + join(declarations, " ") + ")", all(conditions)});
}

Term Arithmetic::for_some(std::size_t naturals, const Body& body) {
  if (depth_ > 0) return quantified(naturals, body);
  Terms names(naturals);
  for (Term& name : names) name = natural();
  return body(names);
}

Term Arithmetic::for_none(std::size_t naturals, const Body& body) {
  return negated(quantified(naturals, body));
}

Term Arithmetic::term(const Polynomial& polynomial) {
  if (!polynomial.is_linear() && !holds(nonlinear_, polynomial)) nonlinear_.push_back(polynomial);
  Term sum = "0";
  for (const auto& [monomial, coefficient] : polynomial.parts())
    sum = plus(sum, monomial.empty() ? number(coefficient) : times(coefficient, product(monomial)));
  return sum;
}

Term Arithmetic::power(Integer base, const Polynomial& exponent) {
  const auto [root, degree] = as_power_of_least_base(base);
  return growth(root, exponent * Polynomial(degree));
}

void Arithmetic::anchor(const Polynomial& root) {
  constexpr std::size_t most_anchors = 6;
  if (!holds(anchors_, root) && anchors_.size() < most_anchors) anchors_.push_back(root);
}

Term Arithmetic::encode(const Expression& expression, const Terms& values) {
  Terms conditions;
  if (expression.op < Op::equal) return term(value(expression, values, conditions));
  if (expression.op != Op::all && expression.op != Op::any && expression.op != Op::negation) {
    const Term holds_there = test(expression, values, conditions);
    conditions.push_back(holds_there);
    return all(conditions);
  }
  for (const Expression& operand : expression.operands)
    conditions.push_back(encode(operand, values));
  return expression.op == Op::all   ? all(conditions)
         : expression.op == Op::any ? any(conditions)
                                    : negated(conditions[0]);
}

Term Arithmetic::test(const Expression& comparison, const Terms& values, Terms& defined) {
  const Term left = term(value(comparison.operands[0], values, defined));
  if (comparison.op == Op::is_prime) return is_prime(named(left));
  if (comparison.op == Op::is_square) return is_square(named(left));
  const Polynomial right = value(comparison.operands[1], values, defined);
  if (comparison.op == Op::is_power_of) {
    const Integer base = right.constant().value_or(0);
    if (base < 2) throw Unencodable();
    return is_power(named(left), base);
  }
  return call(comparison.op == Op::equal ? "=" : "<=", {left, term(right)});
}

Polynomial Arithmetic::raised(const Expression& power, const Terms& values, Terms& defined) {
  constexpr Integer highest_degree = 6;
  const Polynomial base = value(power.operands[0], values, defined);
  const Polynomial exponent = value(power.operands[1], values, defined);
  if (const std::optional<Integer> degree = exponent.constant()) {
    if (*degree < 0 || *degree > highest_degree) throw Unencodable();
    if (power.operands[0].op != Op::variable) anchor(base);
    return base.raised_to(*degree);
  }
  const Integer fixed_base = base.constant().value_or(0);
  if (fixed_base < 2) throw Unencodable();
  defined.push_back(at_most("0", term(exponent)));
  return Polynomial(this->power(fixed_base, exponent));
}

Polynomial Arithmetic::value(const Expression& term, const Terms& values, Terms& defined) {
  if (term.op == Op::variable) return Polynomial(values[term.index()]);
  if (term.variables().empty()) {
    const std::optional<Integer> fixed = term.constant();
    if (!fixed) throw Unencodable();
    return Polynomial(*fixed);
  }
  if (term.op == Op::power) return raised(term, values, defined);
  const Polynomial left = value(term.operands[0], values, defined);
  if (term.op == Op::factorial) {
    defined.push_back(at_most("0", this->term(left)));
    return Polynomial(growth(0, left));
  }
  if (term.op == Op::absolute) return Polynomial(call("abs", {this->term(left)}));
  const Polynomial right = value(term.operands[1], values, defined);
  switch (term.op) {
    case Op::add:
      return left + right;
    case Op::subtract:
      return left - right;
    case Op::multiply:
      return left * right;
    case Op::gcd:
      return Polynomial(gcd(left, right));
    default:
      break;
  }
  if (const Integer fixed = right.constant().value_or(0); fixed > 0) {
    if (!holds(moduli_, fixed)) moduli_.push_back(fixed);
    return Polynomial(
        call(term.op == Op::divide ? "div" : "mod", {this->term(left), number(fixed)}));
  }
  defined.push_back(negated(equal(this->term(right), "0")));
  const Polynomial whole = quotient(left, right);
  return term.op == Op::divide ? whole : left - whole * right;
}

}  // namespace myhill::smt
