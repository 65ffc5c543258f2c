// Puts what refutes a non-regularity argument into words, in the student's letters, and into JSON.
#pragma once

#include "core/arguments/pumping_judge.hpp"
#include "core/smt/set_comparison.hpp"
#include "grader/answers/arguments/fooling_set.hpp"
#include "grader/answers/arguments/proof_letters.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// In quotes, or ε.
std::string show_runs(const Runs& word, const Alphabet& alphabet);

// `language` is what to call the set that the argument is about.
Result refuted_pumping(const Refutation& refutation, const Letters& letters,
                       const Alphabet& alphabet, std::string_view language);
std::string rescue_advice(const Rescue& rescue, const Letters& letters, bool names_the_count);
Result refuted_fooling_set(const Confusion& confusion, const WrittenFoolingSet& written,
                           const Alphabet& alphabet, std::string_view language);
// The word is in what the steps give, or else in the stated set.
Result refuted_closure_argument(const Runs& word, bool is_from_steps, const Alphabet& alphabet);

}  // namespace myhill
