// Automata written in each answer format, with the decoration that people give them chosen at
// random. Only the JFLAP printer shares code with the product.
#pragma once

#include <span>

#include "tests/support/oracle.hpp"

namespace myhill::test {

struct Printer {
  std::string_view format;
  // The automaton is over {a, b}, and its one start state is state 0.
  std::string (*print)(const Nfa& nfa, Random& random);
};

std::span<const Printer> printers();

// Adds a label for exercise q1, a name line, a fence, a closing sentence or the like.
std::string wrapped(const std::string& answer, Random& random);

}  // namespace myhill::test
