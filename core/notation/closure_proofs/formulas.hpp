// Making the formulas of a construction, and looking into them.
#pragma once

#include <algorithm>

#include "core/closure_proofs/recipe.hpp"

namespace myhill {

// Throws LimitReached if it is too large. Its place covers its operands'.
Formula formula_of(Formula::Op op, Span place, std::vector<Formula> operands = {});
template <class... Operands>
Formula joined(Formula::Op op, Formula first, Operands... others) {
  const Span place = first.place;
  std::vector<Formula> operands;
  operands.push_back(std::move(first));
  (operands.push_back(std::move(others)), ...);
  return formula_of(op, place, std::move(operands));
}
Formula labelled(Formula::Op op, std::string text, Span place);
Formula case_of(Formula value, Formula condition, Formula::Mark mark);

// Whether the formula or any part of it passes the test.
template <class Test>
bool any_part(const Formula& formula, const Test& test) {
  return test(formula) || std::any_of(formula.operands.begin(), formula.operands.end(),
                                      [&](const Formula& part) { return any_part(part, test); });
}

// Nested "and"s, taken apart.
std::vector<Formula> conjuncts_of(const Formula& condition);

// For formulas as they are written.
std::vector<std::string> names_in(const Formula& formula);
bool mentions(const Formula& formula, std::string_view name);
bool are_written_alike(const Formula& left, const Formula& right);

}  // namespace myhill
