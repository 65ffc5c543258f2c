// The inductive construction of an ε-NFA from a regex.
//
// Textbooks differ in how many states and empty moves each step adds. They all give every symbol of
// the regex a transition of its own, between two states of its own, and they all agree on which of
// those transitions can come first, come last and follow each other. That is what is checked.
#pragma once

#include <optional>
#include <string>

#include "core/automata/machine.hpp"
#include "core/regex/regex.hpp"

namespace myhill {

// Hopcroft and Ullman's variant. R⁺ is built as RR* unless `keep_plus`.
Nfa thompson(const Regex& regex, Symbol symbols, Budget& budget, bool keep_plus = false);

// The useful transitions on symbols, and how empty moves join them.
class Skeleton {
 public:
  Skeleton(const Nfa& nfa, Budget& budget);

  [[nodiscard]] const std::vector<Edge>& transitions() const { return transitions_; }
  // A transition that loops, or shares its source or its target with an earlier one.
  [[nodiscard]] std::optional<Edge> shared_transition() const;
  [[nodiscard]] bool is_isomorphic_to(const Skeleton& other, Budget& budget) const;

 private:
  [[nodiscard]] std::vector<std::uint32_t> signature(std::size_t transition) const;

  std::vector<Edge> transitions_;
  // One more row for the start, and one more column for acceptance.
  std::vector<std::vector<bool>> leads_to_;
};

}  // namespace myhill
