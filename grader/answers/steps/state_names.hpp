// The states, sets of states and pairs of states that worked steps speak of.
#pragma once

#include "core/automata/construction.hpp"

namespace myhill {

std::optional<State> find_state(const Machine& machine, std::string_view name);

// All of these throw a SyntaxError at `place`, which suggests the nearest name.
State state_named(const Machine& machine, std::string_view name, Span place);

struct Meant {
  // How plainly the name says what it stands for, rather than being a label of the student's own.
  enum class Form : std::uint8_t {
    given_name,    // q1
    one_name,      // 1, or ∅
    abbreviated,   // q12, or 12
    run_together,  // q1q2
    bracketed,     // {q1,q2}
  };

  Meaning meaning;
  Form form;
};

// q0, {q0, q1}, q0q1, q01, {q0} ∪ {q1} or ∅.
Meant set_named(const Machine& machine, std::string_view text, Span place);
// (p,q), [p,q], ⟨p,q⟩, p,q, p_q or pq. ∅ is a partial DFA's trap.
Meant pair_named(const Machine& left, const Machine& right, std::string_view text, Span place);

}  // namespace myhill
