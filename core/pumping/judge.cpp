#include "core/pumping/judge.hpp"

#include <algorithm>
#include <set>

#include "core/support/error.hpp"

namespace myhill {
namespace {

using Is = SolverAnswer::Is;

constexpr Integer first_rounds = 12;
constexpr Integer farthest = 1'000'000'000'000'000;

// What one scan may spend, as a divisor of the work limit. The more often a kind of scan is run,
// the less it gets, so that all of them together stay within a few limits.
enum class Share : std::uint16_t {
  deciding = 4,    // without a solver the verdict rests on these, and there are at most three
  rescuing = 10,   // only a hint rests on it
  sampling = 20,   // a few, beside the solver
  bisecting = 40,  // one for each halving of a range
  doubling = 400,  // one for each power of two, for every proof
};

Budget budget_for(Share share, const Limits& limits) {
  return Budget(limits.work / static_cast<std::uint64_t>(share));
}

// How far constants can put off a change in a proof's behaviour.
struct Reach {
  Reach(const SetLanguage& language, const Proof& proof) {
    std::set<Integer> constants;
    const auto note = [&](const Expression& whole) {
      whole.each([&](const Expression& part) {
        if (const auto value = part.op < Expression::Op::equal ? part.constant() : std::nullopt;
            value && std::abs(*value) > 1)
          constants.insert(std::abs(*value));
      });
    };
    for (const Pattern* pattern : {&language.pattern, &proof.word}) each_exponent(*pattern, note);
    note(language.condition);
    note(proof.prime.value_or(Expression{}));
    for (const Expression& pump : proof.pumps) note(pump);
    for (const SplitCase& written : proof.cases) {
      for (const Pattern& pattern : {written.x, written.y, written.z.value_or(Pattern{})})
        each_exponent(pattern, note);
      note(written.where);
      for (const Expression& pump : written.pumps) note(pump);
    }
    const Integer pieces = static_cast<Integer>(std::max<std::size_t>(3, proof.word.size() + 1));
    const Integer largest = constants.empty() ? 1 : *constants.rbegin();
    if (largest > farthest / 1000 / pieces) number_too_large();
    near = pieces * largest + 4;
    for (const Integer constant : constants)
      far = far > farthest / constant ? farthest : far * constant;
    far = std::max(far, 100 * near);
  }

  Integer near = 0;    // past sums of constants: what concrete rounds must reach
  Integer far = 1000;  // past products of them: where the solver is asked
};

class Judge {
 public:
  Judge(const SetLanguage& language, const Proof& proof, const Solver& solver, const Limits& limits)
      : language_(language),
        proof_(proof),
        solver_(solver),
        limits_(limits),
        reach_(language, proof) {}

  Judgement run() {
    if (auto refutation = lasting_word_fault()) return {std::move(refutation)};
    const ObligationQueries queries(language_, proof_, solver_,
                                    std::max<Integer>(word_fit_from_, 3) + 1, limits_);
    Judgement overall{std::nullopt, true, 1, infinity};
    for (const Obligation obligation : {Obligation::word, Obligation::split, Obligation::pumping}) {
      std::optional<Judgement> part = by_solver(obligation, queries);
      if (!part) part = by_rounds(obligation);
      if (part->refutation) return *part;
      if (obligation == Obligation::word) word_fit_from_ = part->from_p;
      overall = {std::nullopt, overall.proved && part->proved,
                 std::max(overall.from_p, part->from_p), std::min(overall.up_to_p, part->up_to_p)};
    }
    if (overall.up_to_p < overall.from_p)
      throw LimitReached("the proof could not be checked for any p at which it holds");
    return overall;
  }

 private:
  // Consecutive rounds, for as long as a share of the work lasts.
  struct Scan {
    Integer last = 0;
    std::vector<Refutation> failures;

    [[nodiscard]] bool fails_at_end(Integer first) const {
      return !failures.empty() &&
             failures.back().p > last - std::max<Integer>(2, (last - first + 1) / 3);
    }
    [[nodiscard]] Integer holds_from() const {
      return failures.empty() ? 1 : failures.back().p + 1;
    }

    // The first of the failures that go on, at their own rhythm, to the end.
    [[nodiscard]] const Refutation& onset() const {
      std::size_t i = failures.size() - 1;
      Integer rhythm = 1;
      for (; i > 0; --i) {
        const Integer gap = failures[i].p - failures[i - 1].p;
        if (2 * failures[i].p > last + failures[0].p) rhythm = std::max(rhythm, gap);
        if (gap > rhythm || failures[i].reason != failures[i - 1].reason) break;
      }
      return failures[i];
    }
  };

  [[nodiscard]] Scan scan(Obligation obligation, Integer first, Integer last, Share share) const {
    constexpr std::size_t most_failures_kept = 2000;
    Scan result{first - 1};
    Budget budget = budget_for(share, limits_);
    try {
      for (Integer p = first; p <= last && result.failures.size() < most_failures_kept;
           result.last = p++) {
        if (auto failure = Round(language_, proof_, p, budget).check(obligation))
          result.failures.push_back(std::move(*failure));
      }
    } catch (const LimitReached&) {
      // The scan says how far it came.
    }
    return result;
  }

  // Between a p whose neighbourhood is on one side and a p whose neighbourhood is on the other.
  [[nodiscard]] Integer boundary(Obligation obligation, Integer low, Integer high,
                                 bool fails_above) const {
    while (high - low > 1) {
      const Integer middle = low + (high - low) / 2;
      (scan(obligation, middle, middle + first_rounds - 1, Share::bisecting).failures.empty() !=
               fails_above
           ? high
           : low) = middle;
    }
    return high;
  }

  // Whether the word is in the language and long enough costs little even for a huge p.
  std::optional<Refutation> lasting_word_fault() {
    Integer last_fit = 0;
    Integer last_unfit = 0;
    Integer unfit_since = 0;
    for (Integer p = 1; p / 2 < reach_.far; p *= 2) {
      const Scan window = scan(Obligation::word, p, p + first_rounds - 1, Share::doubling);
      if (window.last < p + first_rounds - 1) break;
      if (!window.failures.empty() && last_fit >= last_unfit) unfit_since = p;
      (window.failures.empty() ? last_fit : last_unfit) = p;
    }
    if (last_fit > last_unfit && last_unfit > 0)
      word_fit_from_ = boundary(Obligation::word, last_unfit, 2 * last_unfit, false);
    if (last_fit > last_unfit || last_unfit < reach_.near) return std::nullopt;
    const Integer from =
        last_fit == 0 ? 1 : boundary(Obligation::word, last_fit, unfit_since, true);
    const Scan stretch =
        scan(Obligation::word, from,
             from + (last_fit == 0 ? std::max(reach_.near, 2 * first_rounds) : 2 * first_rounds),
             Share::sampling);
    return stretch.failures.empty() ? std::nullopt : std::optional(stretch.onset());
  }

  [[nodiscard]] Refutation replay(Obligation obligation, const SolverAnswer& failure) const {
    // Prefer the plainest split at that p to the one that the solver happened on.
    if (Scan round = scan(obligation, failure.p, failure.p, Share::sampling);
        !round.failures.empty())
      return round.failures[0];
    Budget budget = budget_for(Share::deciding, limits_);
    if (auto refutation = Round(language_, proof_, failure.p, budget)
                              .check(obligation, failure.y_begin, failure.y_end))
      return *refutation;
    throw LimitReached("the solver found a failure that could not be replayed");
  }

  std::optional<Judgement> by_solver(Obligation obligation,
                                     const ObligationQueries& queries) const {
    const Integer first = obligation == Obligation::word ? 1 : word_fit_from_;
    const Scan opening = scan(obligation, first, first + first_rounds - 1, Share::sampling);
    SolverAnswer failure = queries.ask(obligation, std::max(opening.last + 1, word_fit_from_));
    if (failure.is == Is::holds)
      return Judgement{std::nullopt, true, std::max(opening.holds_from(), word_fit_from_),
                       infinity};
    const Is eventually = failure.is == Is::unknown ? Is::unknown
                          : failure.p >= reach_.far ? Is::fails
                                                    : queries.ask(obligation, reach_.far).is;
    if (eventually == Is::unknown) return std::nullopt;
    if (eventually == Is::holds) {
      Integer holds_from = reach_.far;
      while (failure.p + 1 < holds_from) {
        const Integer middle = std::min(failure.p + (holds_from - failure.p) / 2, 2 * failure.p);
        const SolverAnswer next = queries.ask(obligation, middle);
        if (next.is == Is::unknown) break;
        if (next.is == Is::holds) {
          holds_from = middle;
        } else {
          failure = next;
        }
      }
      return Judgement{std::nullopt, true, holds_from, infinity};
    }
    if (opening.fails_at_end(first)) return Judgement{opening.onset()};
    for (Integer clean_to = opening.last; clean_to + 1 < failure.p;) {
      const Integer middle = std::min(clean_to + (failure.p - clean_to) / 2, 4 * clean_to + 1);
      const SolverAnswer next = queries.ask(obligation, clean_to + 1, middle);
      if (next.is == Is::unknown) break;
      if (next.is == Is::holds) {
        clean_to = middle;
      } else {
        failure = next;
      }
    }
    return Judgement{replay(obligation, failure)};
  }

  [[nodiscard]] Judgement by_rounds(Obligation obligation) const {
    constexpr Integer least_rounds = 48;
    const Integer first = word_fit_from_;
    const Scan opening = scan(obligation, first,
                              first + std::max(least_rounds, 2 * reach_.near) - 1, Share::deciding);
    const Judgement checked{std::nullopt, false, std::max(first, opening.holds_from()),
                            opening.last};
    if (opening.last >= reach_.near)
      return opening.fails_at_end(first) ? Judgement{opening.onset()} : checked;
    // The rounds stopped short of the constants, so one look is taken beyond them.
    const Scan beyond =
        scan(obligation, reach_.near, reach_.near + first_rounds - 1, Share::deciding);
    if (!beyond.failures.empty()) {
      if (opening.fails_at_end(first)) return {opening.onset()};
      const Integer from = boundary(obligation, opening.last, beyond.failures[0].p, true);
      const Scan stretch = scan(obligation, from, from + first_rounds - 1, Share::deciding);
      return {stretch.failures.empty() ? beyond.failures[0] : stretch.failures[0]};
    }
    if (beyond.last < reach_.near)
      throw LimitReached("the proof's numbers are too large to check it where they matter");
    return opening.last >= first && !opening.fails_at_end(first)
               ? checked
               : Judgement{std::nullopt, false, reach_.near, beyond.last};
  }

  const SetLanguage& language_;
  const Proof& proof_;
  const Solver& solver_;
  const Limits& limits_;
  Reach reach_;
  Integer word_fit_from_ = 1;
};

}  // namespace

Judgement judge(const SetLanguage& language, const Proof& proof, const Solver& solver,
                const Limits& limits) {
  return Judge(language, proof, solver, limits).run();
}

Rescue find_rescue(const SetLanguage& language, const Proof& proof, const Refutation& refutation,
                   const Limits& limits) {
  Rescue rescue;
  Budget budget = budget_for(Share::rescuing, limits);
  Proof other = proof;
  for (SplitCase& written : other.cases) written.pumps.clear();
  try {
    for (Integer i = 0; i <= most_rescuing_i && !rescue.for_every_split; ++i) {
      if (language.contains(refutation.word.pumped(refutation.y_begin, refutation.y_end, i, budget),
                            budget))
        continue;
      if (!rescue.for_this_split) rescue.for_this_split = i;
      other.pumps = {Expression::number(i)};
      bool works = true;
      for (Integer p = refutation.p; works && p < refutation.p + first_rounds; ++p)
        works = !Round(language, other, p, budget).check(Obligation::pumping);
      if (works) rescue.for_every_split = i;
    }
  } catch (const LimitReached&) {
    // What was found so far stands.
  }
  return rescue;
}

}  // namespace myhill
