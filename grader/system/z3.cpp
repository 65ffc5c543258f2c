#include "grader/system/z3.hpp"

#include <cstdio>

#include "core/support/error.hpp"
#include "core/support/text.hpp"
#include "grader/system/process.hpp"

namespace myhill {
namespace {

// Each script sets a resource count, which is what normally stops z3. If the clock has to, the
// answer is undecided, so that no mark depends on the machine's speed.
constexpr std::chrono::seconds backstop{120};
// Gradescope's default container has 768 MB, and kills everything when that runs out.
constexpr const char* memory_limit = "-memory:512";

std::optional<std::chrono::steady_clock::time_point> deadline;

std::chrono::seconds patience() {
  return deadline ? std::chrono::duration_cast<std::chrono::seconds>(
                        *deadline - std::chrono::steady_clock::now())
                  : backstop;
}

Solver find_solver() {
  const auto program = find_program("z3", "MYHILL_Z3");
  if (!program) {
    std::fputs(
        "myhill: z3 is not installed, so proofs of non-regularity are checked over a range and not "
        "proved\n",
        stderr);
    return {};
  }
  return [path = program->string()](const std::string& script) {
    const std::chrono::seconds left = patience();
    std::optional<std::string> output =
        left.count() > 0
            ? run_program_with_input({path, "-in", "-smt2", memory_limit}, script, left)
            : std::nullopt;
    if (!output || output->empty()) throw LimitReached("the solver z3 did not finish");
    if (has(*output, "out of memory") || has(*output, "memory exceeded"))
      throw LimitReached("the solver z3 ran out of memory");
    return std::move(*output);
  };
}

}  // namespace

void stop_z3_after(std::chrono::seconds time) {
  deadline = std::chrono::steady_clock::now() + time;
}

const Solver& z3_solver() {
  static const Solver solver = find_solver();
  return solver;
}

}  // namespace myhill
