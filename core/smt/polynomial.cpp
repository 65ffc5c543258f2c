#include "core/smt/polynomial.hpp"

#include <algorithm>
#include <iterator>

#include "core/support/text.hpp"

namespace myhill::smt {

void Polynomial::add(const Monomial& monomial, Integer coefficient) {
  constexpr std::size_t most_parts = 100;
  constexpr std::size_t highest_degree = 8;
  const Integer sum = parts_[monomial] += coefficient;
  if (sum == 0) parts_.erase(monomial);
  if (std::abs(sum) >= infinity || parts_.size() > most_parts || monomial.size() > highest_degree)
    throw Unencodable();
}

Polynomial Polynomial::operator+(const Polynomial& other) const {
  Polynomial sum = *this;
  for (const auto& [monomial, coefficient] : other.parts_) sum.add(monomial, coefficient);
  return sum;
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
  Polynomial product;
  for (const auto& [mine, my_coefficient] : parts_) {
    for (const auto& [theirs, their_coefficient] : other.parts_) {
      if (std::abs(my_coefficient) > infinity / std::abs(their_coefficient)) throw Unencodable();
      Monomial both;
      std::merge(mine.begin(), mine.end(), theirs.begin(), theirs.end(), std::back_inserter(both));
      product.add(both, my_coefficient * their_coefficient);
    }
  }
  return product;
}

Polynomial Polynomial::raised_to(Integer exponent) const {
  Polynomial power(1);
  for (; exponent > 0; --exponent) power = power * *this;
  return power;
}

std::optional<Polynomial> Polynomial::divided_by(const Polynomial& divisor) const {
  if (divisor.parts_.empty()) return std::nullopt;
  const auto& [lead, lead_coefficient] = *divisor.parts_.rbegin();
  Polynomial quotient;
  for (Polynomial rest = *this; !rest.parts_.empty();) {
    const auto& [top, coefficient] = *rest.parts_.rbegin();
    if (coefficient % lead_coefficient != 0 ||
        !std::includes(top.begin(), top.end(), lead.begin(), lead.end()))
      return std::nullopt;
    Monomial left;
    std::set_difference(top.begin(), top.end(), lead.begin(), lead.end(), std::back_inserter(left));
    Polynomial step;
    step.add(left, coefficient / lead_coefficient);
    quotient = quotient + step;
    rest = rest - step * divisor;
  }
  return quotient;
}

Polynomial Polynomial::cofactor_of(const Term& atom) const {
  Polynomial cofactor;
  for (const auto& [monomial, coefficient] : parts_) {
    Monomial left = monomial;
    const auto found = std::find(left.begin(), left.end(), atom);
    if (found == left.end()) continue;
    left.erase(found);
    cofactor.add(left, coefficient);
  }
  return cofactor;
}

std::optional<Integer> Polynomial::constant() const {
  if (parts_.empty()) return 0;
  const auto& [top, coefficient] = *parts_.rbegin();
  return top.empty() ? std::optional(coefficient) : std::nullopt;
}

Terms Polynomial::atoms() const {
  Terms found;
  for (const auto& part : parts_) {
    for (const Term& atom : part.first) {
      if (!holds(found, atom)) found.push_back(atom);
    }
  }
  return found;
}

}  // namespace myhill::smt
