#include "core/automata/machine.hpp"

#include <fmt/format.h>

#include <unordered_map>
#include <unordered_set>

#include "core/support/text.hpp"

namespace myhill {
namespace {

std::optional<Span> place_of(const std::vector<Span>& places, std::size_t index) {
  return index < places.size() ? std::optional(places[index]) : std::nullopt;
}

std::uint64_t cell(State state, Symbol symbol) { return (std::uint64_t{state} << 32) | symbol; }

}  // namespace

std::optional<State> Machine::find(std::string_view name) const {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return static_cast<State>(found - names.begin());
}

std::string Machine::show_set(const StateSet& states) const {
  std::vector<std::string> members;
  for (const State state : states) members.push_back(state < named_states() ? names[state] : "…");
  return members.empty() ? "∅" : "{" + join(members, ",") + "}";
}

Machine with_numbered_states(Nfa nfa) {
  Machine machine;
  machine.nfa = std::move(nfa);
  for (State state = 0; state < machine.nfa.size(); ++state)
    machine.names.push_back(fmt::format("q{}", state));
  return machine;
}

std::optional<FormFault> nondeterminism(const Machine& machine, const Alphabet& alphabet) {
  const Nfa& nfa = machine.nfa;
  const auto name = [&](State state) { return quote(machine.names[state]); };
  if (nfa.starts.size() > 1) {
    return FormFault{
        fmt::format("both {} and {} are start states", name(nfa.starts[0]), name(nfa.starts[1])),
        place_of(machine.state_places, nfa.starts[1])};
  }
  std::unordered_map<std::uint64_t, State> first_target;
  for (std::size_t i = 0; i < nfa.edges.size(); ++i) {
    const Edge& edge = nfa.edges[i];
    const auto place = place_of(machine.edge_places, i);
    if (edge.to >= machine.named_states()) {
      return FormFault{
          fmt::format("a transition from state {} reads several symbols at once", name(edge.from)),
          place};
    }
    if (edge.symbol == epsilon)
      return FormFault{fmt::format("state {} has an ε-move", name(edge.from)), place};
    const State first =
        first_target.try_emplace(cell(edge.from, edge.symbol), edge.to).first->second;
    if (first != edge.to) {
      return FormFault{
          fmt::format("on {}, state {} goes to both {} and {}", quote(alphabet.name(edge.symbol)),
                      name(edge.from), name(first), name(edge.to)),
          place};
    }
  }
  return std::nullopt;
}

std::optional<FormFault> missing_transition(const Machine& machine, const Alphabet& alphabet) {
  std::unordered_set<std::uint64_t> present;
  for (const Edge& edge : machine.nfa.edges) present.insert(cell(edge.from, edge.symbol));
  for (State state = 0; state < machine.named_states(); ++state) {
    for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
      if (present.contains(cell(state, symbol))) continue;
      return FormFault{fmt::format("state {} has no transition on {}", quote(machine.names[state]),
                                   quote(alphabet.name(symbol))),
                       place_of(machine.state_places, state)};
    }
  }
  return std::nullopt;
}

}  // namespace myhill
