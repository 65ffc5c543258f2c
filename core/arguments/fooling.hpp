// A fooling set: words w(0), w(1), ..., and a suffix that tells w(i) from w(j). It is correct if,
// for all i < j with i large enough, exactly one of the two followed by the suffix is in the
// language. That is a claim about every i, and is judged as claim.hpp says.
#pragma once

#include "core/smt/solver.hpp"

namespace myhill {

struct FoolingSet {
  Pattern word;        // in variable 0
  Pattern suffix;      // in i and j, which are variables 0 and 1
  Expression index{};  // which values of variable 0 count; it has endless solutions
  friend bool operator==(const FoolingSet&, const FoolingSet&) = default;
};

// A pair that the suffix does not tell apart.
struct Confusion {
  Integer i, j;
  bool has_words;  // false if an exponent is negative or undefined
  Runs first{}, second{}, suffix{};
  bool both_in = false;  // otherwise both are out
};

struct FoolingJudgement {
  std::optional<Confusion> confusion;  // if not set, the argument holds
  bool proved = false;  // for all j > i ≥ `from_i`; otherwise for j up to `up_to_j`
  Integer from_i = 1;
  Integer up_to_j = 0;
};

// `solver` may be empty. Throws LimitReached if the evidence supports no verdict.
FoolingJudgement judge(const SetLanguage& language, const FoolingSet& fooling, const Solver& solver,
                       const Limits& limits);

}  // namespace myhill
