// Glushkov's automaton of a small regex, with a set of its positions as one machine word. A state
// of the search is the set of positions that may be read next.
#pragma once

#include <array>
#include <bit>

#include "core/automata/alphabet.hpp"

namespace myhill {

struct PositionNfa {
  using Positions = std::uint64_t;

  static constexpr Symbol most_symbols = 16;
  static constexpr int most_positions = 63;
  // It follows whatever a match may end with.
  static constexpr Positions end = Positions{1} << most_positions;

  [[nodiscard]] Positions start() const { return first; }
  [[nodiscard]] static bool accepts_in(Positions positions) { return (positions & end) != 0; }
  [[nodiscard]] static bool is_dead(Positions positions) { return positions == 0; }
  [[nodiscard]] Positions next(Positions positions, Symbol symbol) const {
    Positions result = 0;
    for (positions &= of_symbol[symbol]; positions != 0; positions &= positions - 1)
      result |= following[std::countr_zero(positions)];
    return result;
  }

  Positions first;
  std::array<Positions, most_symbols> of_symbol;
  std::array<Positions, most_positions> following;
};

}  // namespace myhill
