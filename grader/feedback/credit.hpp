// Partial credit, with the sentence that explains it.
#pragma once

#include "core/repair/closeness.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// Rounds down to whole percent, and explains the mark in one sentence.
void give_credit(Result& result, double credit, std::string_view reason);

// For a wrong language under `scoring: partial`. There is no closeness if the DFAs are too large.
void credit_closeness(Result& result, bool one_slip, const std::optional<Closeness>& closeness);

}  // namespace myhill
