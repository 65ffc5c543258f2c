// Puts a difference between two languages into words.
#pragma once

#include "core/automata/compare.hpp"
#include "core/automata/machine.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// Fills in the result's two counterexamples.
void record_difference(Result& result, const Difference& difference, const Alphabet& alphabet);

// "Its run: ...". Throws LimitReached.
std::string describe_run(const Machine& machine, const Word& word, const Alphabet& alphabet);

// Adds a message for each counterexample; with a machine, also its run on that word.
void explain_difference(Result& result, const Difference& difference, const Alphabet& alphabet,
                        const Machine* machine);

// The verdict with its counterexamples, explained. The difference must have a word or be decided.
Result result_of_difference(const Difference& difference, const Alphabet& alphabet,
                            const Machine* machine);

// `misses "ab"` or `wrongly includes "a"`, for one cell or step of a longer answer.
std::string brief_difference(const Difference& difference, const Alphabet& alphabet);

// How a set of states is wrong. It names a state of the student's, but none of the right set's.
std::string set_fault(const Machine& machine, const StateSet& given, const StateSet& expected);

}  // namespace myhill
