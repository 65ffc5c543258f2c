// An automaton as its author wrote it: with names, and with the place of each part in the text.
#pragma once

#include <optional>
#include <string>

#include "core/automata/nfa.hpp"
#include "core/support/doubt.hpp"

namespace myhill {

struct Machine {
  // The states after the named ones were added to spell labels of several symbols.
  [[nodiscard]] State named_states() const { return static_cast<State>(names.size()); }
  [[nodiscard]] std::optional<State> find(std::string_view name) const;
  // "{p,q}", or "∅".
  [[nodiscard]] std::string show_set(const StateSet& states) const;

  Nfa nfa;
  std::vector<std::string> names;
  std::vector<Span> state_places;  // both are empty for a machine that was computed
  std::vector<Span> edge_places;
  std::vector<std::string> notes;  // how something was read, to be shown to the author
  Doubts doubts{};                 // what its reader could not account for
  bool start_is_guessed = false;   // and the first doubt says so
  StateSet mentioned_once{};       // where any new name makes a state, so that a slip does too
  std::vector<std::pair<int, int>> points{};  // where JFLAP has the first states, in pixels
};

// Calls the states q0, q1 and so on.
Machine with_numbered_states(Nfa nfa);

struct FormFault {
  std::string text;
  std::optional<Span> place;
};

// The first reason why the machine is not a (possibly partial) DFA.
std::optional<FormFault> nondeterminism(const Machine& machine, const Alphabet& alphabet);
// The first state and symbol without a transition.
std::optional<FormFault> missing_transition(const Machine& machine, const Alphabet& alphabet);

}  // namespace myhill
