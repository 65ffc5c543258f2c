// Automata and regexes in other tools' formats. Whatever is written here can be read back.
#pragma once

#include <map>

#include "core/automata/machine.hpp"
#include "core/regex/regex.hpp"

namespace myhill {

// One arrow per pair of states, with its symbols.
std::map<std::pair<State, State>, std::vector<Symbol>> arrows_of(const Nfa& nfa);

// Every state of the machine must have a name.
std::string write_jflap(const Machine& machine, const Alphabet& alphabet);
std::string write_jflap(const Regex& regex, const Alphabet& alphabet, Budget& budget);
std::string write_tikz(const Machine& machine, const Alphabet& alphabet);
// State i is the node of class "state-i".
std::string write_dot(const Machine& machine, const Alphabet& alphabet);

}  // namespace myhill
