// Automata and regexes in other tools' formats. Whatever is written here can be read back.
#pragma once

#include <map>

#include "core/automata/machine.hpp"
#include "core/regex/regex.hpp"

namespace myhill {

// One arrow per pair of states, with its symbols.
std::map<std::pair<State, State>, std::vector<Symbol>> arrows_of(const Nfa& nfa);

// "a, b", for a person to read.
std::string arrow_label(const std::vector<Symbol>& symbols, const Alphabet& alphabet);

// Where a person drew an automaton. Without one, its states stand in a grid.
struct Placement {
  struct Point {
    int x, y;  // in pixels, with y downwards
  };

  std::vector<Point> states;
  // For a loop its direction, clockwise from the right; for another arrow its bend to the left.
  std::map<std::pair<State, State>, int> degrees;
  // The labels of several symbols, which have the numbers that follow the alphabet's.
  std::vector<std::string> words;
};

// Every state of the machine must have a name. JFLAP itself keeps only one start state, so several
// get a new one before them, unless the automaton was drawn: that must keep its verdict.
std::string write_jflap(const Machine& machine, const Alphabet& alphabet,
                        const Placement* placement = nullptr);
std::string write_jflap(const Regex& regex, const Alphabet& alphabet, Budget& budget);
std::string write_tikz(const Machine& machine, const Alphabet& alphabet,
                       const Placement* placement = nullptr);
// State i is the node of class "state-i".
std::string write_dot(const Machine& machine, const Alphabet& alphabet);

}  // namespace myhill
