// The work of minimising a DFA: blocks of states as in "{A,C} {B}" or "AC | B", a line of them for
// each round, "A ≡ C", a list of marked pairs, or their table.
#pragma once

#include "grader/answers/steps/pair_table.hpp"
#include "grader/answers/steps/state_blocks.hpp"

namespace myhill {

struct PartitionLine {
  std::vector<StateBlock> blocks;
  Span place;
  bool is_numbered_round = false;  // called a round or a k-equivalence, and not just a step
  bool is_round_zero = false;
  bool is_final = false;
};

struct Minimisation {
  std::vector<PartitionLine> rounds;
  std::vector<PairMark> pairs;
  // What a list of pairs says of those that it leaves out. A table says nothing.
  std::optional<bool> others_are_marked;
  std::vector<StateBlock> unreachable;
};

// The last of the machine's states may be the trap "∅" of a partial DFA, which takes any name such
// as "dead". Throws SyntaxError.
Readings<Minimisation> read_minimisation(std::string_view answer, const Machine& machine,
                                         const Alphabet& alphabet);

}  // namespace myhill
