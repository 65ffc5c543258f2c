#include "core/automata/construction.hpp"

#include <fmt/format.h>

#include "core/automata/simulator.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

State successor(const Nfa& dfa, State state, Symbol symbol) {
  for (const Edge& edge : dfa.edges) {
    if (edge.from == state && edge.symbol == symbol) return edge.to;
  }
  return dfa.size();
}

}  // namespace

Construction subset_construction(const Machine& nfa) {
  const auto every_subset = [&nfa] {
    constexpr State most_states = 12;
    if (nfa.nfa.size() > most_states)
      throw LimitReached(
          fmt::format("the full construction is offered for up to {} states", most_states));
    std::vector<Meaning> all{{}};
    for (State state = 0; state < nfa.nfa.size(); ++state) {
      for (std::size_t i = 0, without = all.size(); i < without; ++i) {
        Meaning with = all[i];
        with.push_back(state);
        all.push_back(std::move(with));
      }
    }
    return all;
  };
  Budget budget;
  return {nfa.nfa.symbols,
          Simulator(nfa.nfa, budget).start(),
          [&nfa](const Meaning& set, Symbol symbol) {
            Budget step_budget;
            return Simulator(nfa.nfa, step_budget).step(set, symbol);
          },
          [&nfa](const Meaning& set) { return nfa.nfa.accepts_in(set); },
          [](const Meaning& set) { return set.empty(); },
          [&nfa](const Meaning& set) { return nfa.show_set(set); },
          every_subset};
}

Construction product_construction(const Machine& left, const Machine& right, Operation operation) {
  const auto combine = [operation](bool a, bool b) {
    return operation == Operation::unite ? a || b : a && b == (operation == Operation::intersect);
  };
  const auto is_trap = [](const Machine& machine, State state) {
    return state == machine.nfa.size();
  };
  const auto accepts = [is_trap](const Machine& machine, State state) {
    return !is_trap(machine, state) && machine.nfa.accepts_in(state);
  };
  const auto name = [is_trap](const Machine& machine, State state) {
    return is_trap(machine, state) ? "∅" : machine.names[state];
  };
  return {
      left.nfa.symbols,
      {left.nfa.starts[0], right.nfa.starts[0]},
      [&left, &right](const Meaning& pair, Symbol symbol) {
        return Meaning{successor(left.nfa, pair[0], symbol), successor(right.nfa, pair[1], symbol)};
      },
      [=, &left, &right](const Meaning& pair) {
        return combine(accepts(left, pair[0]), accepts(right, pair[1]));
      },
      [=, &left, &right](const Meaning& pair) {
        return !combine(!is_trap(left, pair[0]),
                        operation != Operation::subtract && !is_trap(right, pair[1]));
      },
      [=, &left, &right](const Meaning& pair) {
        return fmt::format("({},{})", name(left, pair[0]), name(right, pair[1]));
      },
      [&left, &right] {
        std::vector<Meaning> all;
        for (State a = 0; a < left.nfa.size(); ++a) {
          for (State b = 0; b < right.nfa.size(); ++b) all.push_back({a, b});
        }
        return all;
      }};
}

Constructed carry_out(const Construction& construction, bool every_state, Budget& budget) {
  Constructed result;
  Nfa& dfa = result.machine.nfa;
  SequenceTable numbers;
  dfa.symbols = construction.symbols;
  dfa.starts = {numbers.intern(construction.start)};
  for (const Meaning& meaning : every_state ? construction.every_state() : std::vector<Meaning>{})
    numbers.intern(meaning);
  for (State state = 0; state < numbers.size(); ++state) {
    const Meaning& meaning = result.meanings.emplace_back(numbers.copy(state));
    budget.spend((200 + 16 * meaning.size()) * dfa.symbols);
    dfa.add_state(construction.accepts(meaning));
    result.machine.names.push_back(construction.name(meaning));
    for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol)
      dfa.add_edge(state, symbol, numbers.intern(construction.next(meaning, symbol)));
  }
  return result;
}

}  // namespace myhill
