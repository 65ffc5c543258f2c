#include "core/automata/transducer.hpp"

#include <array>

#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

// The same relation, from what was written to what was read.
Transducer inverse(const Transducer& transducer) {
  Transducer result{Nfa(transducer.output_symbols), {}, transducer.input.symbols};
  result.input.starts = transducer.input.starts;
  result.input.accepting = transducer.input.accepting;
  for (std::size_t i = 0; i < transducer.outputs.size(); ++i) {
    const Edge& edge = transducer.input.edges[i];
    result.input.add_path(edge.from, transducer.outputs[i], edge.to);
    result.outputs.resize(result.input.edges.size());
    if (edge.symbol != epsilon) result.outputs.back() = {edge.symbol};
  }
  return result;
}

}  // namespace

Transducer Transducer::of_map(const std::vector<Word>& images, Symbol output_symbols) {
  Nfa input(static_cast<Symbol>(images.size()));
  input.starts = {input.add_state(true)};
  for (Symbol symbol = 0; symbol < input.symbols; ++symbol) input.add_edge(0, symbol, 0);
  return {std::move(input), images, output_symbols};
}

Nfa image(const Nfa& language, const Transducer& transducer, Budget& budget) {
  const Nfa& input = transducer.input;
  const Simulator source(language, budget);
  std::vector<std::vector<std::size_t>> edges_from(input.size());
  for (std::size_t i = 0; i < input.edges.size(); ++i) edges_from[input.edges[i].from].push_back(i);
  Nfa result(transducer.output_symbols);
  SequenceTable pairs;
  std::vector<State> states;
  const auto pair = [&](State a, State b) {
    budget.spend(48);
    const std::uint32_t id = pairs.intern(std::array{a, b});
    if (id == states.size())
      states.push_back(result.add_state(language.accepts_in(a) && input.accepts_in(b)));
    return states[id];
  };
  for (const State a : language.starts) {
    for (const State b : input.starts) result.starts.push_back(pair(a, b));
  }
  for (std::uint32_t id = 0; id < pairs.size(); ++id) {
    const State a = pairs[id][0];
    const State b = pairs[id][1];
    const State from = states[id];
    for (const auto& move : source.empty_moves(a)) result.add_edge(from, epsilon, pair(move.to, b));
    for (const std::size_t i : edges_from[b]) {
      const Edge& edge = input.edges[i];
      const auto write = [&](State next) {
        budget.spend(16 * transducer.outputs[i].size());
        result.add_path(from, transducer.outputs[i], pair(next, edge.to));
      };
      if (edge.symbol == epsilon) write(a);
      budget.spend(source.moves(a).size());
      for (const auto& move : source.moves(a)) {
        if (move.symbol == edge.symbol) write(move.to);
      }
    }
  }
  return result;
}

Nfa preimage(const Nfa& language, const Transducer& transducer, Budget& budget) {
  return image(language, inverse(transducer), budget);
}

}  // namespace myhill
