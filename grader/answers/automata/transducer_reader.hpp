// Reads a transition table whose cells are state/output. If it marks no state as accepting, all
// of them accept, as in a Mealy machine.
#pragma once

#include "core/automata/transducer.hpp"

namespace myhill {

// The symbols that head its columns, and those that its cells write.
Alphabet transducer_inputs(std::string_view text);
Alphabet transducer_outputs(std::string_view text, const Alphabet& inputs);

// Throws SyntaxError.
Transducer read_transducer(std::string_view text, const Alphabet& inputs, const Alphabet& outputs);

// Adds the symbols of a word that may also be a spelling of ε.
void add_symbols(Alphabet& alphabet, std::string_view word);

}  // namespace myhill
