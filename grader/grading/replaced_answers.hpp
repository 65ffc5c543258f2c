// "Same as before" has countless wordings, so the rule is about all of them: a later attempt that
// is not plainly an answer does not take the place of an earlier one that is. A person decides.
#pragma once

#include "grader/grading/batch.hpp"

namespace myhill {

// `chosen` is the mark that counts among `attempts`, which go from the earliest to the latest.
Mark unless_it_replaces_an_answer(Mark chosen, std::span<const Mark> attempts);

}  // namespace myhill
