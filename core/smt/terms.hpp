// SMT-LIB terms, as text.
#pragma once

#include <stdexcept>
#include <string>

#include "core/sets/expression.hpp"

namespace myhill::smt {

using Term = std::string;
using Terms = std::vector<Term>;

// Thrown for what has no encoding, such as a variable raised to a variable.
class Unencodable : public std::runtime_error {
 public:
  Unencodable() : std::runtime_error("no SMT encoding") {}
};

Term number(Integer value);
Term call(std::string_view op, const Terms& arguments);
Term all(const Terms& conditions);
Term any(const Terms& conditions);

inline Term plus(const Term& a, const Term& b) {
  return a == "0" ? b : b == "0" ? a : call("+", {a, b});
}
inline Term minus(const Term& a, const Term& b) { return b == "0" ? a : call("-", {a, b}); }
inline Term times(Integer factor, const Term& a) {
  return factor == 1 ? a : call("*", {number(factor), a});
}
inline Term equal(const Term& a, const Term& b) { return call("=", {a, b}); }
inline Term at_most(const Term& a, const Term& b) { return call("<=", {a, b}); }
inline Term less(const Term& a, const Term& b) { return call("<", {a, b}); }
inline Term negated(const Term& condition) { return call("not", {condition}); }
inline Term implies(const Term& premise, const Term& result) {
  return call("=>", {premise, result});
}

}  // namespace myhill::smt
