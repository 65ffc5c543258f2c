// Judges a pumping proof for every p: each of its obligations is a claim, as in claim.hpp.
#pragma once

#include "core/arguments/obligations.hpp"

namespace myhill {

struct Judgement {
  std::optional<Refutation> refutation;  // if not set, the proof holds
  bool proved = false;                   // for all p from `from_p` on; otherwise up to `up_to_p`
  Integer from_p = 1;
  Integer up_to_p = 0;
};

// `solver` may be empty. Throws LimitReached if the evidence supports no verdict.
Judgement judge(const SetLanguage& language, const Proof& proof, const Solver& solver,
                const Limits& limits);

// Whether the word would do with another i, judged on real words near the refuting p.
struct Rescue {
  std::optional<Integer> for_every_split;
  std::optional<Integer> for_this_split;
};

inline constexpr Integer most_rescuing_i = 12;

Rescue find_rescue(const SetLanguage& language, const Proof& proof, const Refutation& refutation,
                   const Limits& limits);

}  // namespace myhill
