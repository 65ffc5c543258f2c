// What the solver is told about terms that are not linear. Every statement here is true of the
// integers, whatever the exercise: one that is not would let a flawed proof be proved.
#include <numeric>

#include "core/smt/arithmetic.hpp"
#include "core/support/text.hpp"

namespace myhill::smt {
namespace {

// More than this many would make too many pairs.
constexpr std::size_t most_of_a_kind = 60;

Term between(const Term& low, const Term& middle, const Term& high) {
  return call("<=", {low, middle, high});
}

}  // namespace

// The solver is never given a real product: its search for those ignores its resource count.
Term Arithmetic::product(const Polynomial::Monomial& factors) {
  if (factors.size() == 1) return factors[0];
  if (const auto known = products_.find(factors); known != products_.end()) return known->second;
  const Term a = named(factors[0]);
  const Term b = named(product({factors.begin() + 1, factors.end()}));
  if (products_.size() == 2 * most_of_a_kind) throw Unencodable();
  Term both = declare("Int");
  exact_ = false;
  for (const auto& [one, other] : {std::pair(a, b), std::pair(b, a)}) {
    for (const Integer small : {0, 1, 2, 3, 4}) {
      require(implies(equal(one, number(small)), equal(both, times(small, other))));
      // (one - small)(other - least) is not negative.
      for (const Integer least : {0, 1, 2})
        require(implies(all({at_most(number(small), one), at_most(number(least), other)}),
                        at_most(plus(times(small, other), times(least, one)),
                                plus(both, number(small * least)))));
    }
  }
  return products_[factors] = both;
}

Term Arithmetic::growth(Integer base, const Polynomial& argument) {
  constexpr Integer largest_known_value = 100'000;
  for (const Growth& known : growths_) {
    if (known.base == base && known.argument == argument) return known.value;
  }
  if (growths_.size() == most_of_a_kind) throw Unencodable();
  const Term at = named(term(argument));
  Term value = natural();
  growths_.push_back({base, argument, at, value});
  exact_ = false;
  // The first values, and that a convex function lies above each line through two neighbours.
  for (Integer n = 0, here = 1; here <= largest_known_value && base <= largest_known_value; ++n) {
    const Integer next = here * (base == 0 ? n + 1 : base);
    require(implies(equal(at, number(n)), equal(value, number(here))));
    require(implies(at_most("0", at),
                    at_most(plus(number(here), times(next - here, minus(at, number(n)))), value)));
    here = next;
  }
  return value;
}

// Nothing lies between neighbouring powers, or between neighbouring factorials.
void Arithmetic::order_growths(const Growth& low, const Growth& high) {
  constexpr Integer most_steps = 8;
  require(implies(equal(low.at, high.at), equal(low.value, high.value)));
  const Term is_defined = at_most("0", low.at);
  if (low.base == 0) {
    for (const Integer least : {1, 2, 3, 4, 8, 16})
      require(implies(all({is_defined, less(low.at, high.at), at_most(number(least), high.at)}),
                      at_most(times(least, low.value), high.value)));
    if ((high.argument - low.argument).constant() == 1)
      require(implies(is_defined, equal(high.value, term(high.argument * Polynomial(low.value)))));
    return;
  }
  Integer factor = 1;
  for (Integer steps = 1; steps <= most_steps && factor < infinity / low.base; ++steps) {
    factor *= low.base;
    const Term later = plus(low.at, number(steps));
    const Term scaled = times(factor, low.value);
    require(implies(all({is_defined, equal(later, high.at)}), equal(scaled, high.value)));
    require(implies(all({is_defined, at_most(later, high.at)}), at_most(scaled, high.value)));
  }
}

Polynomial Arithmetic::quotient(const Polynomial& dividend, const Polynomial& divisor) {
  if (const std::optional<Polynomial> exact = dividend.divided_by(divisor)) return *exact;
  for (const Quotient& known : quotients_) {
    if (known.dividend == dividend && known.divisor == divisor) return Polynomial(known.value);
  }
  const Term by = named(term(divisor));
  const Term whole = declare("Int");
  const Term remainder = named(term(dividend - Polynomial(whole) * divisor));
  require(implies(less("0", by), between("0", remainder, minus(by, "1"))));
  require(implies(less(by, "0"), between(plus(by, "1"), remainder, "0")));
  require(implies(all({less("0", by), at_most("0", term(dividend))}),
                  between("0", whole, term(dividend))));
  quotients_.push_back({dividend, divisor, whole, remainder});
  return Polynomial(whole);
}

// Every k from 1 to n divides n!.
void Arithmetic::divide_factorial(const Growth& factorial) {
  for (const Integer modulus : moduli_)
    require(implies(at_most(number(modulus), factorial.at),
                    equal(call("mod", {factorial.value, number(modulus)}), "0")));
  for (const Quotient& each : quotients_) {
    const Polynomial multiple =
        each.dividend.cofactor_of(factorial.value) * Polynomial(factorial.value);
    if ((each.dividend - multiple).divided_by(each.divisor))
      require(implies(between("1", term(each.divisor), factorial.at), equal(each.remainder, "0")));
  }
}

Term Arithmetic::gcd(const Polynomial& left, const Polynomial& right) {
  const Term a = named(call("abs", {term(left)}));
  const Term b = named(call("abs", {term(right)}));
  Term common = natural();
  exact_ = false;
  for (const auto& [one, other] : {std::pair(a, b), std::pair(b, a)}) {
    require(implies(less("0", one), between("1", common, one)));
    require(implies(any({equal(other, "0"), equal(other, one)}), equal(common, one)));
    // A common divisor divides the difference too.
    require(implies(less(other, one), at_most(common, minus(one, other))));
    require(implies(all({is_prime(one), less("0", other), less(other, one)}), equal(common, "1")));
  }
  return common;
}

Term Arithmetic::is_prime(const Term& subject) {
  if (prime_tests_.size() == most_of_a_kind) throw Unencodable();
  Term truth = declare("Bool");
  exact_ = false;
  require(implies(truth, at_most("2", subject)));
  for (const char* small : {"2", "3"})
    require(
        implies(equal(call("mod", {subject, small}), "0"), equal(truth, equal(subject, small))));
  for (const PrimeTest& other : prime_tests_)
    require(implies(equal(subject, other.subject), equal(truth, other.truth)));
  prime_tests_.push_back({subject, truth});
  return truth;
}

// A product of two factors above 1 is not prime.
void Arithmetic::factorise(const Polynomial& number) {
  std::vector<Polynomial> candidates;
  for (const Term& atom : number.atoms()) {
    const Polynomial cofactor = number.cofactor_of(atom);
    Integer content = 0;
    for (const auto& part : cofactor.parts()) content = std::gcd(content, part.second);
    candidates.emplace_back(atom);
    candidates.push_back(cofactor.divided_by(Polynomial(content)).value_or(cofactor));
  }
  for (const Polynomial& factor : candidates) {
    const std::optional<Polynomial> other = number.divided_by(factor);
    if (!other) continue;
    const Term a = term(factor);
    const Term b = term(*other);
    const Term both_large = any({all({less("1", a), less("1", b)}),
                                 all({less(a, smt::number(-1)), less(b, smt::number(-1))})});
    for (const PrimeTest& test : prime_tests_)
      require(implies(all({equal(test.subject, term(number)), both_large}), negated(test.truth)));
  }
}

// By way of the root, rounded down.
Term Arithmetic::is_square(const Term& subject) {
  const Polynomial root(natural());
  const Term square = term(root * root);
  require(implies(
      at_most("0", subject),
      all({at_most(square, subject), less(subject, term((root + Polynomial(1)).raised_to(2)))})));
  return equal(subject, square);
}

// By way of the logarithm, rounded down.
Term Arithmetic::is_power(const Term& subject, Integer base) {
  const Term below = power(base, Polynomial(natural()));
  require(implies(at_most("1", subject),
                  all({at_most(below, subject), less(subject, times(base, below))})));
  return equal(subject, below);
}

// Nothing lies between neighbouring squares, or cubes.
void Arithmetic::order_powers() {
  const auto products = products_;
  for (const auto& [factors, value] : products) {
    if (factors.front() != factors.back()) continue;
    const Term& root = factors[0];
    for (const Polynomial& anchor : anchors_) {
      if (holds(anchor.atoms(), root)) continue;
      for (Integer shift = -1; shift <= 2; ++shift) {
        const Polynomial nearby = anchor + Polynomial(shift);
        const Term at = term(nearby);
        const Term its_power = term(nearby.raised_to(static_cast<Integer>(factors.size())));
        require(implies(between("0", root, at), at_most(value, its_power)));
        require(implies(between("0", at, root), at_most(its_power, value)));
      }
    }
  }
}

// Products that share a factor are in the order of their other factors, and that factor apart.
void Arithmetic::order_products() {
  const auto products = products_;
  const auto as_polynomial = [](const Polynomial::Monomial& factors) {
    Polynomial all_of_them(1);
    for (const Term& factor : factors) all_of_them = all_of_them * Polynomial(factor);
    return all_of_them;
  };
  for (const auto& [low_factors, low] : products) {
    for (const auto& [high_factors, high] : products) {
      for (const Term& shared : as_polynomial(low_factors).atoms()) {
        if (low == high || !holds(high_factors, shared)) continue;
        const Term a = term(as_polynomial(low_factors).cofactor_of(shared));
        const Term b = term(as_polynomial(high_factors).cofactor_of(shared));
        require(implies(equal(a, b), equal(low, high)));
        require(implies(equal(plus(a, "1"), b), equal(plus(low, shared), high)));
        require(implies(all({at_most("0", shared), less(a, b)}), at_most(plus(low, shared), high)));
      }
      if (low == high || low_factors.size() != 2 || high_factors.size() != 2) continue;
      for (const std::size_t first : {0U, 1U}) {
        const Term& a = high_factors[first];
        const Term& b = high_factors[1 - first];
        if (low < high)
          require(
              implies(all({equal(low_factors[0], a), equal(low_factors[1], b)}), equal(low, high)));
        for (const std::size_t grown : {0U, 1U}) {
          const Term& kept = low_factors[1 - grown];
          require(implies(all({equal(kept, a), at_most("0", a), less(low_factors[grown], b)}),
                          at_most(plus(low, a), high)));
        }
      }
    }
  }
}

void Arithmetic::finish() {
  if (!prime_tests_.empty()) {
    const std::vector<Polynomial> numbers = nonlinear_;
    for (const Polynomial& number : numbers) factorise(number);
  }
  order_powers();
  for (const Growth& low : growths_) {
    if (low.base == 0) divide_factorial(low);
    for (const Growth& high : growths_) {
      if (&low != &high && low.base == high.base) order_growths(low, high);
    }
  }
  order_products();
}

}  // namespace myhill::smt
