// Puts the trial of a construction into words, with its assurance or its refutation and its credit.
#pragma once

#include "core/closure_proofs/trial.hpp"
#include "grader/exercise/exercise.hpp"

namespace myhill {

Result result_of_trial(const TrialOutcome& outcome, const RecipeSetting& setting,
                       const Options& options);

}  // namespace myhill
