// Kind epsilon-closure: the closure of each state of a given automaton.
#include <fmt/core.h>

#include "core/automata/simulator.hpp"
#include "core/notation/table_writer.hpp"
#include "core/support/text.hpp"
#include "grader/answers/statements.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class ClosureChecker : public Checker {
 public:
  explicit ClosureChecker(const Exercise& exercise)
      : exercise_(exercise), machine_(*exercise.language.machine) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    Budget budget(exercise_.limits.work);
    Simulator simulator(machine_.nfa, budget);
    Tally tally("closure");
    std::vector<bool> given(machine_.nfa.size());
    for (const std::string_view line : statements_of(answer, Alphabet())) {
      const auto [name, set] = sides_of(line);
      const State state = state_named(machine_, name, span_in(answer, name));
      if (given[state])
        throw SyntaxError(fmt::format("the closure of {} is given twice.", quote(name)),
                          span_in(answer, name));
      given[state] = true;
      const StateSet states = states_named(machine_, set, span_in(answer, set));
      const StateSet expected = simulator.closure({state});
      if (states == expected) {
        tally.right();
      } else {
        tally.wrong("wrong-closure",
                    fmt::format("The closure of {} is wrong: {}.", quote(machine_.names[state]),
                                set_fault(machine_, states, expected)),
                    span_in(answer, set));
      }
    }
    for (State state = 0; state < given.size(); ++state) {
      if (!given[state])
        tally.wrong("missing-closure",
                    fmt::format("The closure of {} is missing.", quote(machine_.names[state])));
    }
    return tally.result(exercise_);
  }

  [[nodiscard]] std::string answer_template() const override {
    return join(machine_.names, ": {...}\n") + ": {...}\n";
  }
  [[nodiscard]] std::string givens() const override {
    return write_table(machine_, exercise_.alphabet);
  }

 private:
  // "q0: {q0, q1}", "q0 {q0, q1}" or "ε-closure(q0) = {q0, q1}".
  [[nodiscard]] Labelled sides_of(std::string_view line) const {
    const std::string_view first = split_outside_brackets(line, " \t")[0];
    Labelled sides =
        split_label(line).value_or(Labelled{first, trim(line.substr(span_in(line, first).end))});
    if (const std::size_t open = sides.key.find('('); open != std::string_view::npos &&
                                                      sides.key.ends_with(')') &&
                                                      !find_state(machine_, sides.key)) {
      sides.key = trim(sides.key.substr(open + 1, sides.key.size() - open - 2));
    }
    return sides;
  }

  const Exercise& exercise_;
  const Machine& machine_;
};

}  // namespace

std::unique_ptr<const Checker> make_closure_checker(const KindSetup& setup) {
  return std::make_unique<ClosureChecker>(setup.exercise);
}

}  // namespace myhill
