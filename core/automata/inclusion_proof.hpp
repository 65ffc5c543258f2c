// Shows that one NFA's words are all another's, by finding single states that answer for each
// other. It is a simulation in which the answering side may wait before it picks a state.
//
// A claim (p, S) says that S accepts whatever p does. It holds if one state of S does that alone,
// and failing that, if it holds again after every symbol. Claims are believed until refuted. So two
// automata that do the same thing in differently cut steps need few claims, however large their
// DFAs are in either direction.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

// Exact, but gives no word. Throws LimitReached.
[[nodiscard]] bool is_included(const Nfa& smaller, const Nfa& larger, Budget& budget);

}  // namespace myhill
