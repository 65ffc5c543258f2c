#include "grader/kinds/form.hpp"

#include <fmt/format.h>

#include "core/automata/dfa.hpp"
#include "core/automata/operations.hpp"
#include "core/support/text.hpp"
#include "grader/kinds/settings.hpp"

namespace myhill {
namespace {

// A DFA is minimal with its one trap state drawn or left out.
void check_minimal(Result& result, const Machine& machine, Budget& budget) {
  const std::vector<bool> reached = reachable_states(machine.nfa, budget);
  budget.spend(4 * std::uint64_t{machine.nfa.size()} * machine.nfa.symbols);
  const std::vector<State> class_of = equivalence_classes(completed(machine.nfa), budget);
  std::vector<std::optional<State>> first_in_class(class_of.size());
  for (State state = 0; state < machine.named_states(); ++state) {
    const auto report = [&](const std::string& cause) {
      result.fault("not-minimal", "This DFA is not minimal: " + cause, machine.state_places[state]);
    };
    if (!reached[state])
      return report(fmt::format("no word leads to state {}.", quote(machine.names[state])));
    std::optional<State>& twin = first_in_class[class_of[state]];
    if (twin) {
      return report(
          fmt::format("states {} and {} can be merged, because they accept the same words.",
                      quote(machine.names[*twin]), quote(machine.names[state])));
    }
    twin = state;
  }
}

}  // namespace

void check_form(Result& result, const Machine& machine, const Exercise& exercise, Budget& budget) {
  const Options& options = exercise.options;
  const FormSettings form(exercise);
  if (options.max_states && machine.nfa.size() > *options.max_states) {
    result.fault("too-many-states",
                 fmt::format("Your automaton has {}{}, but at most {} are allowed.",
                             counted(machine.nfa.size(), "state"),
                             machine.nfa.size() > machine.named_states()
                                 ? " once each transition reads one symbol"
                                 : "",
                             *options.max_states));
  }
  if (const auto edge = form.allows_empty_moves ? std::nullopt : machine.nfa.find_empty_move()) {
    result.fault("has-empty-move",
                 fmt::format("This NFA must have no ε-moves, but state {} has one.",
                             quote(machine.names[machine.nfa.edges[*edge].from])),
                 machine.edge_places[*edge]);
  }
  if (exercise.kind != "dfa") return;
  if (const auto fault = nondeterminism(machine, exercise.alphabet)) {
    return result.fault("not-deterministic", fmt::format("This is not a DFA: {}.", fault->text),
                        fault->place);
  }
  if (const auto fault =
          options.complete ? missing_transition(machine, exercise.alphabet) : std::nullopt) {
    result.fault("not-complete", fmt::format("This DFA must be complete, but {}.", fault->text),
                 fault->place);
  }
  if (form.minimal) check_minimal(result, machine, budget);
}

std::string table_template(const Alphabet& alphabet, bool has_sets, bool has_empty_moves) {
  std::string header = "       ";
  std::string cells;
  for (const std::string& symbol : alphabet.names()) {
    header += fmt::format("{:8}", symbol);
    cells += has_sets ? "{q0,q1} " : "q1      ";
  }
  if (has_empty_moves) header += "ε";
  return fmt::format(
      "# -> marks the start state and * the accepting ones; - is an empty cell.\n{0}\n-> q0  {1}\n "
      "* q1  {1}\n",
      header.substr(0, header.find_last_not_of(' ') + 1),
      has_empty_moves ? cells + "-" : std::string(trim(cells)));
}

}  // namespace myhill
