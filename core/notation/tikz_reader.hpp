// Reads an automaton drawn with TikZ's automata library. No TeX is run, and no file is included.
#pragma once

#include "core/automata/machine.hpp"
#include "core/support/limits.hpp"

namespace myhill {

Machine read_tikz(std::string_view text, const Alphabet& alphabet, const Limits& limits = {});

}  // namespace myhill
