// Asks an SMT solver whether a proof fails an obligation anywhere in a range of p.
#pragma once

#include "core/pumping/proof.hpp"

namespace myhill {

// Runs an SMT-LIB script and returns what it prints. The core starts no programs itself.
using Solver = std::function<std::string(const std::string& script)>;

struct SolverAnswer {
  enum class Is : std::uint8_t { holds, fails, unknown } is = Is::unknown;
  Integer p = 0, y_begin = 0, y_end = 0;  // where it fails
};

class ObligationQueries {
 public:
  // `sample_p` is a p from which on the word is in the language, as far as is known.
  ObligationQueries(const SetLanguage& language, const Proof& proof, const Solver& solver,
                    Integer sample_p, const Limits& limits);

  // `holds` is a proof. `fails` comes from an exact encoding, or has been replayed on real words.
  // The later obligations assume that the word is fit throughout the range.
  [[nodiscard]] SolverAnswer ask(Obligation obligation, Integer from, Integer to = infinity) const;

 private:
  class Query;

  void guess_witnesses(Integer sample_p);

  const SetLanguage& language_;
  const Proof& proof_;
  const Solver& solver_;
  const Limits& limits_;
  // For each variable of the language, a term in p that puts the word into it.
  std::vector<std::optional<Expression>> witnesses_;
};

}  // namespace myhill
