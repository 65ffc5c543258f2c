// Polynomials over SMT terms, multiplied out. In that form (p+1)² and p² + |y| differ linearly,
// and q + q|y| can be seen to have the factor q. A solver finds neither by itself.
#pragma once

#include <map>

#include "core/smt/terms.hpp"

namespace myhill::smt {

// All operations throw Unencodable where the result would be too large.
class Polynomial {
 public:
  using Monomial = Terms;  // sorted

  // By degree first, which makes the last monomial of a product the product of the last ones.
  struct Order {
    bool operator()(const Monomial& a, const Monomial& b) const {
      return a.size() != b.size() ? a.size() < b.size() : a < b;
    }
  };

  Polynomial() = default;
  explicit Polynomial(Integer constant) { add({}, constant); }
  explicit Polynomial(const Term& atom) { add({atom}, 1); }

  Polynomial operator+(const Polynomial& other) const;
  Polynomial operator-(const Polynomial& other) const { return *this + other * Polynomial(-1); }
  Polynomial operator*(const Polynomial& other) const;
  [[nodiscard]] Polynomial raised_to(Integer exponent) const;
  // Nothing if there is a remainder.
  [[nodiscard]] std::optional<Polynomial> divided_by(const Polynomial& divisor) const;
  // The A in atom · A + B, where B is free of the atom.
  [[nodiscard]] Polynomial cofactor_of(const Term& atom) const;

  [[nodiscard]] std::optional<Integer> constant() const;
  [[nodiscard]] bool is_linear() const {
    return parts_.empty() || parts_.rbegin()->first.size() < 2;
  }
  [[nodiscard]] Terms atoms() const;
  [[nodiscard]] const std::map<Monomial, Integer, Order>& parts() const { return parts_; }

  friend bool operator==(const Polynomial&, const Polynomial&) = default;

 private:
  void add(const Monomial& monomial, Integer coefficient);

  std::map<Monomial, Integer, Order> parts_;
};

}  // namespace myhill::smt
