// Puts a builder's conditions in an order in which they can be computed: each variable first gets
// its values, from "q ∈ F" or "p = δ(q, a)", and each test comes as soon as it can be made.
#pragma once

#include <functional>
#include <optional>

#include "core/closure_proofs/recipe.hpp"

namespace myhill {

// What a variable may range over when no condition says so.
struct DefaultDomains {
  std::optional<Formula> built_states;  // for an element that must be a state of Q'
  bool built_states_come_first = false;
  std::function<Formula(std::uint32_t given)> alphabet;
};

// The builder's operands: its element, and then its steps. `unbound` are its own variables. Throws
// SyntaxError if one of them has no finite range.
std::vector<Formula> planned(Formula element, std::vector<Formula> conditions,
                             std::vector<Formula> unbound, const DefaultDomains& domains);

// Whether matching a value against it finds its variables, or they need not be found.
bool is_pattern(const Formula& term, const std::vector<Formula>& unbound);

}  // namespace myhill
