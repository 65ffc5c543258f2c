#pragma once

#include <chrono>

#include "core/arguments/obligations.hpp"

namespace myhill {

// Empty if z3 is not installed, which the first call then says on standard error.
const Solver& z3_solver();

// For all its runs together, from now. Call before grading begins.
void stop_z3_after(std::chrono::seconds time);

}  // namespace myhill
