// Kind epsilon-closure: the closure of each state of a given automaton.
#include <fmt/format.h>

#include "core/automata/simulator.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/epsilon_closures.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class EpsilonClosureChecker : public Checker {
 public:
  explicit EpsilonClosureChecker(const Exercise& exercise)
      : exercise_(exercise), machine_(*exercise.language.machine) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(answer, read_epsilon_closures(answer, machine_, exercise_.alphabet),
                       [&](const auto& closures) { return judge(closures); });
  }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work);
    Simulator simulator(machine_.nfa, budget);
    std::string text;
    for (State state = 0; state < machine_.nfa.size(); ++state)
      text += fmt::format("{}: {}\n", machine_.names[state],
                          machine_.show_set(simulator.closure({state})));
    return text;
  }

  [[nodiscard]] std::string answer_template() const override {
    return join(machine_.names, ": {...}\n") + ": {...}\n";
  }
  [[nodiscard]] std::string givens() const override {
    return write_table(machine_, exercise_.alphabet);
  }
  [[nodiscard]] std::vector<const Machine*> given_machines() const override { return {&machine_}; }
  [[nodiscard]] Editor editor() const override {
    return {.worksheet = {"closures", machine_.names}};
  }

 private:
  [[nodiscard]] Result judge(const std::vector<EpsilonClosure>& closures) const {
    Budget budget(exercise_.limits.work);
    Simulator simulator(machine_.nfa, budget);
    Tally tally("closure", 1);
    std::vector<bool> given(machine_.nfa.size());
    for (const auto& [state, states, place] : closures) {
      given[state] = true;
      tally.note_content(states);
      const StateSet expected = simulator.closure({state});
      if (states == expected) {
        tally.right(expected.size() > 1);
      } else {
        tally.wrong("wrong-closure",
                    fmt::format("The closure of {} is wrong: {}.", quote(machine_.names[state]),
                                set_fault(machine_, states, expected)),
                    place);
      }
    }
    for (State state = 0; state < given.size(); ++state) {
      if (given[state]) continue;
      tally.missing("missing-closure",
                    fmt::format("The closure of {} is missing.", quote(machine_.names[state])));
      tally.point_at_blank(machine_.names[state]);
    }
    return tally.result(exercise_);
  }

  const Exercise& exercise_;
  const Machine& machine_;
};

}  // namespace

std::unique_ptr<const Checker> make_epsilon_closure_checker(const KindSetup& setup) {
  return std::make_unique<EpsilonClosureChecker>(setup.exercise);
}

}  // namespace myhill
