#include "grader/system/z3.hpp"

#include <cstdio>

#include "core/support/error.hpp"
#include "grader/system/process.hpp"

namespace myhill {
namespace {

// Each script sets a resource count, which is what normally stops z3. If the clock has to, the
// answer is undecided, so that no mark depends on the machine's speed.
constexpr std::chrono::seconds backstop{120};

Solver find_solver() {
  const auto program = find_program("z3", "MYHILL_Z3");
  if (!program) {
    std::fputs(
        "myhill: z3 is not installed, so pumping proofs are checked for a range of p and not "
        "proved\n",
        stderr);
    return {};
  }
  return [path = program->string()](const std::string& script) {
    std::optional<std::string> output =
        run_program_with_input({path, "-in", "-smt2", "-memory:1024"}, script, backstop);
    if (!output || output->empty()) throw LimitReached("the solver z3 did not finish");
    return std::move(*output);
  };
}

}  // namespace

const Solver& z3_solver() {
  static const Solver solver = find_solver();
  return solver;
}

}  // namespace myhill
