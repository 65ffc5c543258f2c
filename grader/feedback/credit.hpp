// Partial credit, with the sentence that explains it.
#pragma once

#include "core/automata/compare.hpp"
#include "core/diagnosis/closeness.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// Rounds down to whole percent, and explains the mark in one sentence.
void give_credit(Result& result, double credit, std::string_view reason);

// For a wrong language under `scoring: partial`. There is no closeness if the DFAs are too large.
void credit_closeness(Result& result, bool one_slip, const std::optional<Closeness>& closeness);

// For one under `scoring: structural`. If the DFAs are too large, it does nothing and returns
// false.
[[nodiscard]] bool credit_structure(Result& result, const Nfa& answer, const Target& target,
                                    const Limits& limits);

}  // namespace myhill
