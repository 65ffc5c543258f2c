#pragma once

#include "core/automata/machine.hpp"
#include "grader/input/json_object.hpp"

namespace myhill {

// Its `states`, `starts`, `accepting` and `edges`, for a page to draw. Every state must be named.
JsonObject automaton_json(const Machine& machine, const Alphabet& alphabet);

// The states that it is in after each prefix of the word.
JsonObject run_json(const Nfa& nfa, const Word& word, const Alphabet& alphabet);

}  // namespace myhill
