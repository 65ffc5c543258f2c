// Finds long rows of optional factors, such as a?a?a?… or (a ∪ ε)(b ∪ ε)…. Wired one by one, every
// later factor would be in every subset, and a search would take time quadratic in the row.
#pragma once

#include <optional>

#include "core/regex/regex.hpp"

namespace myhill {

// Shorter rows cost little as they are.
inline constexpr std::size_t shortest_optional_run = 64;

// If the part is x?, x ∪ y ∪ ε or the like: its alternatives other than ε.
std::optional<std::vector<NodeId>> options_of(const Regex& regex, NodeId part);

struct OptionalRun {
  struct Option {
    NodeId part;
    std::uint32_t shape;  // the same for parts that are written alike
  };

  std::vector<std::vector<Option>> factors;  // from the last to the first
  std::uint32_t shapes = 0;
  NodeId before = 0;  // the rest of the concatenation
};

// The row that ends a concatenation, if it is long and its options are of few shapes.
std::optional<OptionalRun> optional_run_ending(const Regex& regex, const RegexNode& concatenation);

}  // namespace myhill
