// Total DFAs as flat tables. The start state is always 0.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

struct Dfa {
  [[nodiscard]] State size() const { return static_cast<State>(accepting.size()); }
  [[nodiscard]] bool accepts_in(State state) const { return accepting[state] != 0; }
  [[nodiscard]] State next(State state, Symbol symbol) const {
    return table[std::size_t{state} * symbols + symbol];
  }
  [[nodiscard]] State run(State state, const Word& word) const;
  // Whether the state rejects and never leaves. A minimal DFA has at most one such state.
  [[nodiscard]] bool is_trap(State state) const;
  [[nodiscard]] Nfa to_nfa() const;

  friend bool operator==(const Dfa&, const Dfa&) = default;

  Symbol symbols = 0;
  std::vector<State> table;
  std::vector<std::uint8_t> accepting;
};

// For a deterministic automaton. It keeps the numbering, so the start need not be 0, and sends
// missing transitions to one more state.
Dfa completed(const Nfa& nfa);
Dfa determinize(const Nfa& nfa, Budget& budget);

// Two states get the same number exactly when they accept the same words.
std::vector<State> equivalence_classes(const Dfa& dfa, Budget& budget);

// States are numbered breadth-first, so equal languages give equal values.
Dfa minimal_dfa(const Nfa& nfa, Budget& budget);

}  // namespace myhill
