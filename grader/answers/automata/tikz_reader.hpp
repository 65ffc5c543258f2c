// Reads an automaton drawn with TikZ, as TeX would draw it. No TeX is run, and no file is included.
// What cannot be accounted for is among the machine's doubts.
#pragma once

#include "core/automata/machine.hpp"
#include "core/support/limits.hpp"

namespace myhill {

Machine read_tikz(std::string_view text, const Alphabet& alphabet, const Limits& limits = {});

}  // namespace myhill
