// Tries a recipe on a test bed. First all of Q' is checked on a few small automata, and then the
// built language is compared exactly with the target on each, from the smallest up. What passes is
// then tried on tracks that are longer than it can see.
//
// To pass is no proof, as only finitely many automata are tried.
#pragma once

#include "core/automata/machine.hpp"
#include "core/closure_proofs/test_bed.hpp"

namespace myhill {

struct FailedCase {
  std::vector<Specimen> given;
  Machine built;  // the part that its start reaches
  Difference difference;
};

struct TrialOutcome {
  // Which part alone could be changed to make it right on the small automata.
  enum class Mend : std::uint8_t { unknown, accepting, start };

  // The fewest states, then the shortest word, then no unreachable state, then the fewest moves.
  std::optional<FailedCase> failure;
  std::optional<FormFault> form_fault;               // only where a DFA is asked for
  std::optional<Span> idle_rule;                     // which never applied
  std::size_t complete_cases = 0, seeded_cases = 0;  // that it passed
  State complete_up_to = 0;                          // states, in each automaton
  State largest = 0;
  Mend mend = Mend::unknown;
  bool is_handed_back = false;  // it is a given automaton, unchanged
};

class RecipeTrial {
 public:
  // All of them must outlive this.
  RecipeTrial(const RecipeSetting& setting, const TestBed& bed, Budget& budget)
      : setting_(setting), bed_(bed), budget_(budget) {}

  // `make_target` is for the tracks. Throws SyntaxError where the recipe defines no automaton, and
  // LimitReached.
  [[nodiscard]] TrialOutcome run(const Recipe& recipe, const TestBed::TargetMaker& make_target,
                                 bool seeks_mend) const;
  // Whether they build the same language from each of the small automata.
  [[nodiscard]] bool agree(const Recipe& first, const Recipe& second) const;

 private:
  const RecipeSetting& setting_;
  const TestBed& bed_;
  Budget& budget_;
};

}  // namespace myhill
