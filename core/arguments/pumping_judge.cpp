#include "core/arguments/pumping_judge.hpp"

#include <algorithm>

#include "core/smt/claim.hpp"
#include "core/support/error.hpp"

namespace myhill {
namespace {

std::vector<Expression> terms_of(const Proof& proof) {
  std::vector<Expression> terms = proof.pumps;
  const auto note = [&](const Expression& term) { terms.push_back(term); };
  each_exponent(proof.word, note);
  note(proof.prime.value_or(Expression{}));
  if (proof.every_count) note(proof.every_count->condition);
  for (const SplitCase& written : proof.cases) {
    for (const Pattern& pattern : {written.x, written.y, written.z.value_or(Pattern{})})
      each_exponent(pattern, note);
    note(written.where);
    for (const Expression& pump : written.pumps) note(pump);
  }
  return terms;
}

// The choices are where y begins, where it ends, and i.
class ObligationClaim : public GeneralClaim {
 public:
  ObligationClaim(const SetLanguage& language, const Proof& proof, Obligation obligation,
                  const ObligationQueries& queries, const Reach& reach)
      : language_(language),
        proof_(proof),
        obligation_(obligation),
        queries_(queries),
        reach_(reach) {}

  std::optional<Failure> round(Integer p, Budget& budget) const override {
    return failure_of(Round(language_, proof_, p, budget).check(obligation_));
  }

  std::optional<Failure> probe(Integer p, Budget& budget) const override {
    return failure_of(Round(language_, proof_, p, budget).probe(obligation_, reach_.landmarks));
  }

  std::optional<Failure> replay(const Failure& found, Budget& budget) const override {
    return failure_of(refutation(found, budget));
  }

  [[nodiscard]] Model ask(Integer from, Integer to) const override {
    const SolverAnswer answer = queries_.ask(obligation_, from, to);
    return {answer.is, {answer.p, answer.y_begin, answer.y_end, answer.i}};
  }

  std::optional<Refutation> refutation(const Failure& found, Budget& budget) const {
    Round round(language_, proof_, found.p, budget);
    round.also_try(found.choices[2]);
    return round.check(obligation_, found.choices[0], found.choices[1]);
  }

 private:
  static std::optional<Failure> failure_of(const std::optional<Refutation>& found) {
    if (!found) return std::nullopt;
    return Failure{found->p,
                   {found->y_begin, found->y_end, found->counts.empty() ? 0 : found->counts[0]},
                   static_cast<int>(found->reason)};
  }

  const SetLanguage& language_;
  const Proof& proof_;
  Obligation obligation_;
  const ObligationQueries& queries_;
  const Reach& reach_;
};

}  // namespace

Judgement judge(const SetLanguage& language, const Proof& proof, const Solver& solver,
                const Limits& limits) {
  const Reach reach(language, terms_of(proof), proof.word.size());
  const ObligationQueries queries(language, proof, solver, 1, limits);
  Judgement overall{std::nullopt, true, 1, infinity};
  Integer word_fit_from = 1;
  for (const Obligation obligation : {Obligation::word, Obligation::split, Obligation::pumping}) {
    if (obligation == Obligation::split && proof.cases.empty()) continue;
    const ObligationClaim claim(language, proof, obligation, queries, reach);
    const ClaimExaminer examiner(claim, reach, limits);
    Standing part =
        obligation == Obligation::word ? examiner.survey() : Standing{.from_p = word_fit_from};
    if (!part.failure) part = examiner.examine(part.from_p);
    if (part.failure) {
      Budget budget(limits.work);
      if (auto refutation = claim.refutation(*part.failure, budget)) return {std::move(refutation)};
      throw LimitReached("a failure could not be replayed");
    }
    if (obligation == Obligation::word) word_fit_from = part.from_p;
    overall = {std::nullopt, overall.proved && part.proved, std::max(overall.from_p, part.from_p),
               std::min(overall.up_to_p, part.up_to_p)};
  }
  if (overall.up_to_p < overall.from_p)
    throw LimitReached("the proof could not be checked for any p at which it holds");
  return overall;
}

Rescue find_rescue(const SetLanguage& language, const Proof& proof, const Refutation& refutation,
                   const Limits& limits) {
  constexpr Integer rounds = 12;
  constexpr std::uint64_t share = 10;  // only a hint rests on it
  Rescue rescue;
  Budget budget(limits.work / share);
  Proof other = proof;
  other.every_count.reset();
  for (SplitCase& written : other.cases) written.pumps.clear();
  try {
    for (Integer i = 0; i <= most_rescuing_i && !rescue.for_every_split; ++i) {
      if (language.contains(refutation.word.pumped(refutation.y_begin, refutation.y_end, i, budget),
                            budget))
        continue;
      if (!rescue.for_this_split) rescue.for_this_split = i;
      other.pumps = {Expression::number(i)};
      bool works = true;
      for (Integer p = refutation.p; works && p < refutation.p + rounds; ++p)
        works = !Round(language, other, p, budget).check(Obligation::pumping);
      if (works) rescue.for_every_split = i;
    }
  } catch (const LimitReached&) {
    // What was found so far stands.
  }
  return rescue;
}

}  // namespace myhill
