// An arrow that carries several symbols in a row reads them one after the other. Its writer may
// instead have named a class, as in "letter", or left out the comma of "0, 1".
#pragma once

#include "core/automata/machine.hpp"

namespace myhill {

// Gives `machine` a doubt for each label that may be a name. Returns the machine in which each
// label lists its symbols, if any could.
std::optional<Machine> weigh_long_labels(Machine& machine, const Alphabet& alphabet);

}  // namespace myhill
