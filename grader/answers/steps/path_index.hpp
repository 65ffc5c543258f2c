// The many ways to write the three numbers of R(i,j,k).
#pragma once

#include <array>

#include "core/automata/machine.hpp"

namespace myhill {

// "R(1,2,0)", "R_{12}^{(0)}", "R^0_{1,2}", "R₁₂⁰", "R12(0)", "R0(1,2)" or "R(q1,q2,0)". A key with
// only i and j takes `level` as its k.
std::optional<std::array<std::uint64_t, 3>> path_index(std::string_view key, const Machine& machine,
                                                       std::optional<std::uint64_t> level);

// The k of a heading "k = 1", or those of a table's header. Otherwise none.
std::vector<std::uint64_t> path_levels(const std::vector<std::string_view>& cells);

}  // namespace myhill
