#pragma once

#include "core/pumping/obligations.hpp"

namespace myhill {

// Empty if z3 is not installed, which the first call then says on standard error.
const Solver& z3_solver();

}  // namespace myhill
