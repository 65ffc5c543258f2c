// The subset and product constructions as they are done by hand: every state of the result stands
// for something, and its row follows from that alone.
#pragma once

#include <functional>

#include "core/automata/machine.hpp"
#include "core/support/limits.hpp"

namespace myhill {

// A set of states, or a pair of them.
using Meaning = std::vector<State>;

struct Construction {
  Symbol symbols;
  Meaning start;
  std::function<Meaning(const Meaning&, Symbol)> next;
  std::function<bool(const Meaning&)> accepts;
  // Whether a partial table may leave the state out.
  std::function<bool(const Meaning&)> is_optional;
  std::function<std::string(const Meaning&)> name;
  // Including those that cannot be reached. Throws LimitReached if there are too many.
  std::function<std::vector<Meaning>()> every_state;
};

enum class Operation : std::uint8_t { unite, intersect, subtract };

// The machines must outlive the construction. Those of a product are DFAs; a missing transition
// leads to a trap, whose number is the machine's size and whose name is ∅.
Construction subset_construction(const Machine& nfa);
Construction product_construction(const Machine& left, const Machine& right, Operation operation);

struct Constructed {
  Machine machine;
  std::vector<Meaning> meanings;
};

Constructed carry_out(const Construction& construction, bool every_state, Budget& budget);

}  // namespace myhill
