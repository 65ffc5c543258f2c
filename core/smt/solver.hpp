// Asks an SMT solver for a failure, and says how far its answer can be trusted.
#pragma once

#include "core/smt/words.hpp"

namespace myhill {

// Runs an SMT-LIB script and returns what it prints. The core starts no programs itself.
using Solver = std::function<std::string(const std::string& script)>;

enum class Solved : std::uint8_t { holds, fails, unknown };

struct Model {
  Solved is = Solved::unknown;
  std::vector<Integer> values{};  // where it fails
};

// `state_failure` writes a script that every real failure satisfies, and returns the variables
// whose values are wanted. `holds` is then a proof. `fails` comes from an exact script, or
// `is_real` has confirmed it on real words; that may mend the values.
Model find_failure(const Solver& solver, const Limits& limits,
                   const std::function<smt::Terms(smt::Script&)>& state_failure,
                   const std::function<bool(std::vector<Integer>&)>& is_real);

}  // namespace myhill
