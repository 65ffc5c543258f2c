// How many slips lie between a DFA and a right one. A slip is one arrow that leads to the wrong
// state or is missing, one state that wrongly accepts or rejects, one missing state, or the start.
#pragma once

#include <optional>

#include "core/automata/dfa.hpp"

namespace myhill {

// The fewest, or nothing if that is more than `most` or the answer is large. `target` is minimal,
// and `answer` begins in `start`. Throws LimitReached.
std::optional<unsigned> count_slips(const Dfa& target, const Dfa& answer, State start,
                                    unsigned most, Budget& budget);

}  // namespace myhill
