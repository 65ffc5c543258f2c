// A term as a sum of variables with fixed factors.
#pragma once

#include <map>

#include "core/sets/expression.hpp"

namespace myhill {

struct LinearForm {
  // Throws LimitReached if a number grows too large for an automaton.
  void add(const LinearForm& term, Integer times);

  std::map<std::size_t, Integer> factors;  // none is 0
  Integer constant = 0;
};

std::optional<LinearForm> as_linear(const Expression& term);
// For a comparison: its left side less its right.
std::optional<LinearForm> difference_in(const Expression& test);

}  // namespace myhill
