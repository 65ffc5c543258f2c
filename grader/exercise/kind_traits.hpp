// What is known of a kind's answers before one is read. Outside kinds/, code asks for these and
// never compares a kind's name.
#pragma once

namespace myhill {

struct KindTraits {
  // So that it is likely to be one line.
  [[nodiscard]] bool is_one_regex() const { return describes_target && !may_be_table; }

  bool describes_target = false;  // an answer's language is what counts
  bool may_be_regex = false;
  bool may_be_table = false;  // an automaton's, with marks beside its states
  bool is_deterministic = false;
  bool may_be_argument = false;  // that a language is not regular, which z3 proves
  bool is_argument = false;
  bool is_split = false;     // x, y and z
  bool may_compare = false;  // so it may hold a <, which Moodle takes for a tag
  bool is_number = false;
  bool chooses_own_symbols = false;  // so the alphabet is not shown
};

}  // namespace myhill
