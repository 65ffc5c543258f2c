#pragma once

#include "grader/answers/automata/description.hpp"
#include "grader/exercise/checker.hpp"

namespace myhill {

// In a drawing, the trap would double the arrows.
Machine without_trap(const Dfa& dfa);

// For the kinds whose answer is a regex or an automaton.
Preview preview_description(const Description& description, const ReadOptions& options);

}  // namespace myhill
