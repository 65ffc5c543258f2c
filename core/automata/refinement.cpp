#include "core/automata/refinement.hpp"

#include "core/automata/compare.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {

Blocks refined(const Dfa& dfa, const Blocks& blocks, Budget& budget) {
  budget.spend(std::uint64_t{dfa.size()} * (16 + dfa.symbols));
  SequenceTable signatures;
  Blocks finer;
  for (State state = 0; state < dfa.size(); ++state) {
    std::vector<State> signature{blocks[state], dfa.accepting[state]};
    for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol)
      signature.push_back(blocks[dfa.next(state, symbol)]);
    finer.push_back(signatures.intern(signature));
  }
  return finer;
}

Word distinguishing_suffix(const Dfa& dfa, State first, State second, Budget& budget) {
  Nfa from_first = dfa.to_nfa();
  Nfa from_second = from_first;
  from_first.starts = {first};
  from_second.starts = {second};
  return decide(from_first, from_second, budget).first_word();
}

}  // namespace myhill
