#include "grader/answers/steps/step_writers.hpp"

#include <fmt/format.h>

#include "core/regex/from_automaton.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string written(RegexBuilder& builder, NodeId regex, const Alphabet& alphabet, Budget& budget) {
  constexpr std::uint64_t steps_per_byte = 16;
  std::string text =
      to_text(builder.rooted_at(regex), alphabet, as_size(budget.left() / steps_per_byte));
  budget.spend(steps_per_byte * text.size());
  return text;
}

}  // namespace

std::vector<std::string> gnfa_names(const Machine& machine) {
  std::vector<std::string> names = machine.names;
  for (std::string name : {"start", "accept"}) {
    while (holds(names, name)) name += "0";
    names.push_back(name);
  }
  return names;
}

std::string worked_elimination(const Machine& machine, const Alphabet& alphabet, Budget& budget) {
  const std::vector<std::string> names = gnfa_names(machine);
  RegexBuilder builder;
  Gnfa gnfa(machine.nfa, builder);
  std::string text;
  while (!gnfa.remaining().empty()) {
    const State state = gnfa.cheapest();
    gnfa.remove(state, budget);
    text += fmt::format("remove {}\n", names[state]);
    for (const auto& [link, label] : gnfa.labels())
      text += fmt::format("  {} -> {}: {}\n", names[link.first], names[link.second],
                          written(builder, label, alphabet, budget));
  }
  return text + fmt::format("regex: {}\n", written(builder, gnfa.finish(budget), alphabet, budget));
}

std::string worked_paths(const Machine& machine, const Alphabet& alphabet, Budget& budget) {
  const State size = machine.nfa.size();
  budget.spend(64 * std::uint64_t{size} * size * std::min<State>(size, 1000));
  RegexBuilder builder;
  PathTable table = direct_paths(machine.nfa, builder);
  std::string text;
  for (State k = 0; k <= size; ++k) {
    if (k > 0) table = paths_through(table, k - 1, builder);
    for (State i = 0; i < size; ++i) {
      for (State j = 0; j < size; ++j)
        text += fmt::format("R({},{},{}) = {}\n", i + 1, j + 1, k,
                            written(builder, table[i][j], alphabet, budget));
    }
  }
  return text +
         fmt::format("regex: {}\n", written(builder, accepting_paths(table, machine.nfa, builder),
                                            alphabet, budget));
}

}  // namespace myhill
