// A student reads at most three things about a wrong language. The other messages stay in the
// result, as programs rely on their codes, but become asides.
#pragma once

#include "grader/exercise/result.hpp"

namespace myhill {

// Faults of form, the reading and the credit are about something else, and stay.
void set_aside_all_but_three(Result& result);

}  // namespace myhill
