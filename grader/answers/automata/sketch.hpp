// Collects states and arrows in any order. Every automaton format is read through it, so that they
// all get the same checks and messages.
#pragma once

#include <unordered_map>

#include "core/automata/machine.hpp"
#include "core/support/limits.hpp"
#include "core/support/rewritten_text.hpp"

namespace myhill {

class Sketch {
 public:
  Sketch(const Alphabet& alphabet, const Limits& limits);

  // Finds or adds the state with this key.
  State state(const std::string& key, std::string_view name, Span place);
  // The same for a name that a person typed, whose spelling may vary.
  State typed_state(std::string_view name, Span place);
  [[nodiscard]] std::optional<State> find(const std::string& key) const;
  // Like find, but throws a SyntaxError that suggests the nearest name.
  [[nodiscard]] State existing(const std::string& key, Span place) const;

  void mark_start(State state) { machine_.nfa.starts.push_back(state); }
  void mark_accepting(State state) { machine_.nfa.accepting[state] = 1; }
  void connect(State from, const Word& word, State to, Span place);
  // For drawings, in which an arrow without a label is a slip rather than ε.
  void connect_labelled(State from, std::string_view label, State to, Span place);
  // Sends every missing transition to the state that is named as a trap, or else to a new one.
  void complete_with_trap(Span place);
  void note(std::string text);
  void doubt(Doubt doubt) { add_doubt(machine_.doubts, std::move(doubt)); }
  // For formats in which any new name makes a state, so that a slip of the pen does too. The first
  // `listed` states were announced, and are stray only if nothing else mentions them. The first
  // `with_rows` states head a row of moves.
  void doubt_stray_names(State listed = 0, State with_rows = 0);
  // For drawings: if nothing accepts, a colour or shape may be meant to. `looks` has one per state.
  void doubt_marks_by_look(const std::vector<std::string>& looks);

  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
  // Its states and marks so far. The arrows are added by finish().
  [[nodiscard]] const Machine& machine() const { return machine_; }

  // `start_advice` says how this format marks a start state.
  Machine finish(std::string_view start_advice, Span place = {});

 private:
  struct Arrow {
    State from;
    Word word;
    State to;
    Span place;
  };

  void note_single_mentions(State listed, State with_rows);

  const Alphabet& alphabet_;
  const Limits& limits_;
  Machine machine_;
  std::unordered_map<std::string, State> by_key_;
  std::vector<Arrow> arrows_;
  std::uint64_t symbols_on_arrows_ = 0;
};

// Whether `name` is `other` with something put in at one place.
bool is_padded(std::string_view name, std::string_view other);

// "dead", "q_trap" and the like.
bool names_a_trap(std::string_view name);

// Moves the places of a machine that was read from rewritten text to the source.
Machine placed_in_source(Machine machine, const RewrittenText& text);

}  // namespace myhill
