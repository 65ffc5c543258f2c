#include "core/automata/small_dfa.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace myhill {
namespace {

using Bits = std::uint64_t;

constexpr State most_states = 64;
constexpr Symbol most_symbols = 8;

template <class T>
using PerState = std::array<T, most_states>;
using Row = std::array<std::uint8_t, most_symbols>;

Bits bit(State state) { return Bits{1} << state; }

// An NFA without its ε-moves, and without the states that only those led through.
struct BitNfa {
  explicit BitNfa(const Nfa& nfa) {
    PerState<Bits> closure;
    for (State state = 0; state < nfa.size(); ++state) {
      closure[state] = bit(state);
      accepting |= nfa.accepts_in(state) ? bit(state) : 0;
      next[state].fill(0);
    }
    Bits significant = accepting;
    for (bool grows = true; grows;) {
      grows = false;
      // Most edges lead to later states, so from the last one this takes few rounds.
      for (std::size_t i = nfa.edges.size(); i-- > 0;) {
        const Edge& edge = nfa.edges[i];
        if (edge.symbol != epsilon) significant |= bit(edge.from);
        if (edge.symbol != epsilon || (closure[edge.to] & ~closure[edge.from]) == 0) continue;
        closure[edge.from] |= closure[edge.to];
        grows = true;
      }
    }
    for (const Edge& edge : nfa.edges) {
      if (edge.symbol != epsilon) next[edge.from][edge.symbol] |= closure[edge.to] & significant;
    }
    for (const State state : nfa.starts) start |= closure[state] & significant;
  }

  Bits start = 0, accepting = 0;
  PerState<std::array<Bits, most_symbols>> next;
};

// Moore's rounds. Each class is named after its first state.
void merge_equivalent(const PerState<Row>& rows, State size, Symbol symbols,
                      PerState<std::uint8_t>& classes) {
  for (State count = 0, before = size + 1; count != before;) {
    PerState<std::uint64_t> signatures;
    for (State state = 0; state < size; ++state) {
      signatures[state] = classes[state];
      for (Symbol symbol = 0; symbol < symbols; ++symbol)
        signatures[state] = signatures[state] * most_states + classes[rows[state][symbol]];
    }
    before = std::exchange(count, 0);
    for (State state = 0; state < size; ++state) {
      classes[state] = static_cast<std::uint8_t>(
          std::find(signatures.begin(), signatures.end(), signatures[state]) - signatures.begin());
      count += classes[state] == state ? 1 : 0;
    }
  }
}

}  // namespace

std::optional<Dfa> small_minimal_dfa(const Nfa& nfa) {
  if (nfa.size() > most_states || nfa.symbols > most_symbols) return std::nullopt;
  const BitNfa bits(nfa);
  PerState<Bits> subsets;
  PerState<Row> rows;
  PerState<std::uint8_t> classes;
  subsets[0] = bits.start;
  State size = 1;
  for (State from = 0; from < size; ++from) {
    classes[from] = (subsets[from] & bits.accepting) != 0 ? 1 : 0;
    for (Symbol symbol = 0; symbol < nfa.symbols; ++symbol) {
      Bits reached = 0;
      for (Bits rest = subsets[from]; rest != 0; rest &= rest - 1)
        reached |= bits.next[std::countr_zero(rest)][symbol];
      const auto to = static_cast<State>(
          std::find(subsets.begin(), subsets.begin() + size, reached) - subsets.begin());
      if (to == most_states) return std::nullopt;
      if (to == size) subsets[size++] = reached;
      rows[from][symbol] = static_cast<std::uint8_t>(to);
    }
  }
  merge_equivalent(rows, size, nfa.symbols, classes);
  // The subsets are in breadth-first order, and so are the first states of their classes.
  PerState<State> numbers;
  Dfa dfa{nfa.symbols};
  dfa.accepting.reserve(size);
  dfa.table.reserve(std::size_t{size} * nfa.symbols);
  for (State state = 0; state < size; ++state) {
    if (classes[state] != state) continue;
    numbers[state] = dfa.size();
    dfa.accepting.push_back((subsets[state] & bits.accepting) != 0 ? 1 : 0);
  }
  for (State state = 0; state < size; ++state) {
    for (Symbol symbol = 0; symbol < nfa.symbols && classes[state] == state; ++symbol)
      dfa.table.push_back(numbers[classes[rows[state][symbol]]]);
  }
  return dfa;
}

std::optional<std::vector<bool>> small_states_useful_for(const Nfa& nfa, const Dfa& language) {
  constexpr std::size_t most_edges = 400;
  if (nfa.edges.size() > most_edges || language.size() > most_states) return std::nullopt;
  // For each state of the NFA, the DFA's states that a word can be in there; then those of them
  // from which both can go on to accept.
  std::vector<Bits> reached(nfa.size());
  std::vector<Bits> useful(nfa.size());
  const auto for_each_step = [&](const Edge& edge, Bits states, auto visit) {
    for (; states != 0; states &= states - 1) {
      const auto from = static_cast<State>(std::countr_zero(states));
      visit(bit(from), bit(language.next(from, edge.symbol)));
    }
  };
  const auto add = [](Bits& states, Bits more) {
    const bool grows = (more & ~states) != 0;
    states |= more;
    return grows;
  };
  for (const State start : nfa.starts) reached[start] = bit(0);
  for (bool grows = true; std::exchange(grows, false);) {
    for (const Edge& edge : nfa.edges) {
      Bits more = edge.symbol == epsilon ? reached[edge.from] : 0;
      if (edge.symbol != epsilon)
        for_each_step(edge, reached[edge.from], [&](Bits, Bits to) { more |= to; });
      grows |= add(reached[edge.to], more);
    }
  }
  Bits accepting = 0;
  for (State state = 0; state < language.size(); ++state)
    accepting |= language.accepts_in(state) ? bit(state) : 0;
  for (State state = 0; state < nfa.size(); ++state)
    useful[state] = nfa.accepts_in(state) ? reached[state] & accepting : 0;
  for (bool grows = true; std::exchange(grows, false);) {
    for (std::size_t at = nfa.edges.size(); at-- > 0;) {
      const Edge& edge = nfa.edges[at];
      const Bits after = useful[edge.to];
      Bits more = edge.symbol == epsilon ? reached[edge.from] & after : 0;
      if (edge.symbol != epsilon)
        for_each_step(edge, reached[edge.from],
                      [&](Bits from, Bits to) { more |= (to & after) != 0 ? from : 0; });
      grows |= add(useful[edge.from], more);
    }
  }
  return std::vector<bool>(useful.begin(), useful.end());
}

Dfa quick_minimal_dfa(const Nfa& nfa, Budget& budget) {
  std::optional<Dfa> small = budget.left() < ample_work ? std::nullopt : small_minimal_dfa(nfa);
  return small ? std::move(*small) : minimal_dfa(nfa, budget);
}

}  // namespace myhill
