#pragma once

#include "core/automata/machine.hpp"

namespace myhill {

// Numbers the states, unless every one has a name of its own that a table can hold.
Machine with_plain_names(Machine machine);

// A table that read_table reads back. The names must be plain.
std::string write_table(const Machine& machine, const Alphabet& alphabet);

}  // namespace myhill
