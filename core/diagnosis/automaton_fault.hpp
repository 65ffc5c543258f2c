// Where an automaton goes wrong on a word that it misjudges, however far it is from right. No
// repair is sought: each fault is a claim about one state, which the words that come with it show.
#pragma once

#include "core/automata/compare.hpp"

namespace myhill {

struct AutomatonFault {
  enum class Reason : std::uint8_t {
    // Of a DFA.
    merged,     // just one of the two words, followed by the suffix, is in the language
    accepting,  // the state misjudges every word that leads to it
    stuck,      // it has no move on the suffix's first symbol
    // Of an NFA that accepts the first word followed by the suffix.
    bad_prefix,       // no word of the language begins with that word
    shared,           // the suffix is right after the second word
    accepts_wrongly,  // no word that can end in the state is in the language
    accepted,         // the run ends there; more was too much work
    // Of an NFA that rejects it.
    dies,  // no run gets from a named state to another on the suffix
    ends   // the runs read it all, and none accepts
  };
  struct Death {
    State state;
    std::size_t symbols_read;
  };

  Reason reason;
  State state;
  std::vector<Word> words;  // each can lead to the state
  Word suffix{};
  bool is_first_inside = false;  // for merged and shared
  StateSet states{};             // for dies and ends: all that the word leads to
  std::optional<Death> death{};  // for ends: the last run that died on the way, if one did
};

// The word is cut where it has reached the state.
inline AutomatonFault fault_after(AutomatonFault::Reason reason, State state, const Word& word,
                                  std::size_t read) {
  return {reason, state, {stretch(word, 0, read)}, stretch(word, read, word.size())};
}

// Both throw LimitReached.

// `answer` has one start state, and at most one move for each state and symbol.
AutomatonFault diagnose_dfa(const Target& target, const Nfa& answer, const Word& misjudged,
                            Budget& budget);
// Only the first `named_states` are blamed.
AutomatonFault diagnose_nfa(const Target& target, const Nfa& answer, State named_states,
                            const Word& misjudged, Budget& budget);

}  // namespace myhill
