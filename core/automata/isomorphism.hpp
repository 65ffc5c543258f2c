// Whether two automata differ only in the numbers of their states.
//
// States are coloured by what a renaming keeps, until no colour splits. Where several still share
// one, a pair of them is given a colour of its own, and the search goes on from there.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

bool are_isomorphic(const Nfa& left, const Nfa& right, Budget& budget);

}  // namespace myhill
