// The given automata on which a construction is tried: all the small ones, and seeded larger ones.
// A set of their states is one number, as thousands are run for each answer.
#pragma once

#include <array>

#include "core/automata/dfa.hpp"

namespace myhill {

using StateBits = std::uint32_t;

inline constexpr State most_specimen_states = 32;

// The start state is 0.
struct Specimen {
  // `symbol` may be epsilon.
  [[nodiscard]] StateBits next(StateBits from, Symbol symbol) const;
  [[nodiscard]] StateBits closure(StateBits states) const;
  [[nodiscard]] StateBits reachable() const;
  [[nodiscard]] StateBits all() const { return ~StateBits{0} >> (most_specimen_states - size); }
  [[nodiscard]] std::size_t move_count() const;
  [[nodiscard]] Nfa to_nfa() const;
  [[nodiscard]] Dfa minimal_dfa() const;

  State size;
  Symbol symbols;
  StateBits accepting;
  std::vector<StateBits> moves;  // by state, and then by symbol with ε last
};

// The second is null where only one automaton is given.
using Specimens = std::array<const Specimen*, 2>;

struct SpecimenShape {
  // About how many there are, up to renaming.
  [[nodiscard]] double count() const;

  bool is_nfa;
  State states;
  Symbol symbols;
};

// One of each, up to renaming. Those with unreachable states are included. An ε-move from a state
// to itself, which changes nothing, is not.
std::vector<Specimen> every_specimen(SpecimenShape shape);

// The same seed gives the same automaton on every machine.
Specimen seeded_specimen(SpecimenShape shape, std::uint64_t seed);

}  // namespace myhill
