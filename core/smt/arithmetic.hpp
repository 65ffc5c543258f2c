// Arithmetic in SMT-LIB. Whatever is not linear gets a name of its own, and the solver is told
// true facts about it: the lemmas in lemmas.cpp. A real failure therefore always satisfies a
// script, and "unsatisfiable" is a proof. A model, though, may be one that only the facts allow.
#pragma once

#include "core/smt/polynomial.hpp"

namespace myhill::smt {

class Arithmetic {
 public:
  using Body = std::function<Term(const Terms& naturals)>;

  // Declares a new variable that ranges over the natural numbers.
  Term natural();
  void require(const Term& condition);
  // For a place where the result is not negated, unless that is by for_none().
  Term for_some(std::size_t naturals, const Body& body);
  // Only linear arithmetic may depend on these.
  Term for_none(std::size_t naturals, const Body& body);

  // `values` has a term for each variable. A term is taken to be defined.
  Term encode(const Expression& expression, const Terms& values);
  // Adds to `defined` what the term needs to have a value.
  Polynomial value(const Expression& term, const Terms& values, Terms& defined);
  Term term(const Polynomial& polynomial);
  Term power(Integer base, const Polynomial& exponent);
  // Squares and cubes will be compared with those of this number and its neighbours.
  void anchor(const Polynomial& root);

  // Whether a model is a real one.
  [[nodiscard]] bool is_exact() const { return exact_; }
  void give_up_exactness() { exact_ = false; }
  [[nodiscard]] bool is_linear() const { return products_.empty(); }
  [[nodiscard]] bool has_quantifiers() const { return bound_ > 0; }
  [[nodiscard]] const std::string& text() const { return text_; }
  // Adds the lemmas that relate terms to each other. Call it once, when all is stated.
  void finish();

 private:
  struct Growth {
    Integer base;  // 0 for the factorial
    Polynomial argument;
    Term at, value;
  };
  struct Quotient {
    Polynomial dividend, divisor;
    Term value, remainder;
  };
  struct PrimeTest {
    Term subject, truth;
  };

  Term declare(std::string_view sort);
  // Gives a name to a term that no quantifier's variable is part of.
  Term named(const Term& term);
  Term quantified(std::size_t naturals, const Body& body);
  Term test(const Expression& comparison, const Terms& values, Terms& defined);
  Polynomial raised(const Expression& power, const Terms& values, Terms& defined);

  // In lemmas.cpp.
  Term product(const Polynomial::Monomial& factors);
  Term growth(Integer base, const Polynomial& argument);
  Polynomial quotient(const Polynomial& dividend, const Polynomial& divisor);
  Term gcd(const Polynomial& left, const Polynomial& right);
  Term is_prime(const Term& subject);
  Term is_square(const Term& subject);
  Term is_power(const Term& subject, Integer base);
  void order_growths(const Growth& low, const Growth& high);
  void divide_factorial(const Growth& factorial);
  void order_powers();
  void order_products();
  void factorise(const Polynomial& number);

  std::string text_;
  std::size_t declared_ = 0, bound_ = 0, depth_ = 0;
  bool exact_ = true;
  std::map<Polynomial::Monomial, Term> products_;
  std::vector<Growth> growths_;
  std::vector<Quotient> quotients_;
  std::vector<PrimeTest> prime_tests_;
  std::vector<Polynomial> anchors_, nonlinear_;
  std::vector<Integer> moduli_;
};

}  // namespace myhill::smt
