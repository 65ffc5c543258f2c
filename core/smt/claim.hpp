// A claim about every p, such as one obligation of a proof. It is true if it holds from some p on.
//
// A failure at one p therefore refutes nothing by itself. It counts when the claim still fails
// beyond the reach of every constant in it and in the language. The failure shown is then the
// first of that lasting one, found on real words.
#pragma once

#include <array>

#include "core/smt/solver.hpp"

namespace myhill {

struct Failure {
  Integer p = 0;
  std::array<Integer, 3> choices{};  // whatever else the opponent chose
  int kind = 0;
};

// The functions that work on real words throw LimitReached when those grow too large.
class GeneralClaim {
 public:
  virtual ~GeneralClaim() = default;

  // Tries every choice.
  virtual std::optional<Failure> round(Integer p, Budget& budget) const = 0;
  // Tries the likeliest choices, at a cost that hardly grows with p.
  virtual std::optional<Failure> probe(Integer p, Budget& budget) const = 0;
  // Tries the choices that a solver made.
  virtual std::optional<Failure> replay(const Failure& found, Budget& budget) const = 0;
  // The values are p and then the choices.
  [[nodiscard]] virtual Model ask(Integer from, Integer to) const = 0;
};

Failure failure_in(const Model& model);

// How far constants can put off a change in a claim's behaviour.
struct Reach {
  // `terms` are those of the argument, whose word has so many `pieces`.
  Reach(const SetLanguage& language, const std::vector<Expression>& terms, std::size_t pieces);

  Integer near = 0;    // past sums of constants: what rounds must reach
  Integer late = 0;    // past the product of the language's constants: what probes must reach
  Integer far = 1000;  // well past all products: a failure there is taken to last
  // Where sparse things happen: powers, squares, factorials, primes, products of the constants.
  std::vector<Integer> landmarks;
};

struct Standing {
  std::optional<Failure> failure;  // if not set, the claim holds
  bool proved = false;             // for all p from `from_p` on; otherwise up to `up_to_p`
  Integer from_p = 1;
  Integer up_to_p = 0;
};

class ClaimExaminer {
 public:
  ClaimExaminer(const GeneralClaim& claim, const Reach& reach, const Limits& limits)
      : claim_(claim), reach_(reach), limits_(limits) {}

  // Considers p from `first` on. Throws LimitReached if the evidence supports no verdict.
  [[nodiscard]] Standing examine(Integer first) const;
  // A first look at a claim whose rounds cost little even for a huge p. It finds a lasting
  // failure, or else a p from which the claim seems to hold.
  [[nodiscard]] Standing survey() const;

 private:
  struct Scan;
  enum class Share : std::uint16_t;

  [[nodiscard]] Budget budget_for(Share share) const;
  [[nodiscard]] Scan scan(Integer first, Integer last, Share share) const;
  [[nodiscard]] Scan probe_beyond(Integer last) const;
  [[nodiscard]] Integer boundary(Integer low, Integer high, bool fails_above) const;
  [[nodiscard]] Failure replayed(const Model& model) const;
  [[nodiscard]] std::optional<Standing> by_solver(Integer first, Integer& failed_at) const;
  [[nodiscard]] Standing by_rounds(Integer first) const;

  const GeneralClaim& claim_;
  const Reach& reach_;
  const Limits& limits_;
};

}  // namespace myhill
