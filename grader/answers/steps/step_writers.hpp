// Worked constructions, written as the matching exercise kinds read them.
#pragma once

#include "core/automata/machine.hpp"
#include "core/support/limits.hpp"

namespace myhill {

// The machine's names, and then one each for a GNFA's new start and accepting state.
std::vector<std::string> gnfa_names(const Machine& machine);

// These throw LimitReached when the regexes grow too long.
std::string worked_elimination(const Machine& machine, const Alphabet& alphabet, Budget& budget);
std::string worked_paths(const Machine& machine, const Alphabet& alphabet, Budget& budget);

}  // namespace myhill
