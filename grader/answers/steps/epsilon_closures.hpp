// A set of states for each state: "q0: {q0, q1}", "E(q0) = {q0, q1}", "δ*(q0, ε) = {q0, q1}",
// "q0 -ε-> {q0, q1}", a sentence or the rows of a table.
#pragma once

#include "core/automata/machine.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

struct EpsilonClosure {
  State state;
  StateSet states;
  Span place;
};

// No state comes twice. Throws SyntaxError.
Readings<std::vector<EpsilonClosure>> read_epsilon_closures(std::string_view answer,
                                                            const Machine& machine,
                                                            const Alphabet& alphabet);

}  // namespace myhill
