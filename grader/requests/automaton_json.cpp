#include "grader/requests/automaton_json.hpp"

#include "core/automata/simulator.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::vector<std::string> numbers(const StateSet& states) {
  std::vector<std::string> items;
  items.reserve(states.size());
  for (const State state : states) items.push_back(std::to_string(state));
  return items;
}

}  // namespace

JsonObject automaton_json(const Machine& machine, const Alphabet& alphabet) {
  const Nfa& nfa = machine.nfa;
  StateSet accepting;
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) accepting.push_back(state);
  }
  std::vector<std::string> edges;
  edges.reserve(nfa.edges.size());
  for (const Edge& edge : nfa.edges)
    edges.push_back(JsonObject()
                        .number("from", edge.from)
                        .text("symbol", edge.symbol == epsilon ? "ε" : alphabet.name(edge.symbol))
                        .number("to", edge.to)
                        .str());
  return JsonObject()
      .texts("states", machine.names)
      .list("starts", numbers(nfa.starts))
      .list("accepting", numbers(accepting))
      .list("edges", edges);
}

JsonObject run_json(const Nfa& nfa, const Word& word, const Alphabet& alphabet) {
  Budget budget;
  std::vector<std::string> steps;
  for (const StateSet& states : Simulator(nfa, budget).trace(word))
    steps.push_back("[" + join(numbers(states), ", ") + "]");
  return JsonObject().text("word", alphabet.spell(word)).list("steps", steps);
}

}  // namespace myhill
