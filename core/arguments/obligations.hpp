// Asks an SMT solver whether a proof fails an obligation anywhere in a range of p.
#pragma once

#include "core/arguments/pumping_proof.hpp"
#include "core/smt/solver.hpp"

namespace myhill {

struct SolverAnswer {
  using Is = Solved;

  Is is = Is::unknown;
  Integer p = 0, y_begin = 0, y_end = 0;  // where it fails
  Integer i = 0;                          // which of `every_count` does
};

class ObligationQueries {
 public:
  // The number is not used. It stays for programs that pass it.
  ObligationQueries(const SetLanguage& language, const Proof& proof, const Solver& solver,
                    Integer /*sample_p*/, const Limits& limits)
      : language_(language), proof_(proof), solver_(solver), limits_(limits) {}

  // `holds` is a proof. `fails` comes from an exact encoding, or has been replayed on real words.
  // The later obligations assume that the word is fit throughout the range.
  [[nodiscard]] SolverAnswer ask(Obligation obligation, Integer from, Integer to = infinity) const;

 private:
  const SetLanguage& language_;
  const Proof& proof_;
  const Solver& solver_;
  const Limits& limits_;
};

}  // namespace myhill
