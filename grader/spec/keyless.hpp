// Under `feedback: none` a student is told only how their answer was read. So that this cannot
// depend on the key, the answer is put to the same exercise with a stand-in for its key.
#pragma once

#include "grader/spec/caveats.hpp"

namespace myhill {

// Only what the question shows of the exercise, with its defaults. Two exercises that differ in no
// more than their keys give the same.
Field keyless_spec(const Field& spec, const Exercise& exercise);

// What a student who can still change the answer is told: the result at the exercise's level of
// feedback, with no partial score that would spell out the key.
Result result_for_the_student(const Exercise& exercise, Written answer,
                              const Caveats& caveats = {});

}  // namespace myhill
