#include "core/smt/claim.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/support/error.hpp"

namespace myhill {
namespace {

constexpr Integer first_rounds = 12;

[[noreturn]] void fails_once(Integer p) {
  throw LimitReached(
      fmt::format("the argument fails at {}, and too few larger numbers could be "
                  "tried to tell whether it fails again",
                  p));
}

}  // namespace

// What one scan may spend, as a divisor of the work limit. The more often a kind of scan is run,
// the less it gets, so that all of them together stay within a few limits.
enum class ClaimExaminer::Share : std::uint16_t {
  deciding = 4,    // without a solver the verdict rests on these, and there are few
  sampling = 20,   // a few, beside the solver
  bisecting = 40,  // one for each halving of a range
  doubling = 400,  // one for each power of two, or each landmark
};

// Rounds or probes in rising order, for as long as their share of the work lasts.
struct ClaimExaminer::Scan {
  Integer last = 0;
  std::vector<Failure> failures;

  [[nodiscard]] bool fails_at_end(Integer first) const {
    return !failures.empty() &&
           failures.back().p > last - std::max<Integer>(2, (last - first + 1) / 3);
  }
  [[nodiscard]] Integer holds_from() const { return failures.empty() ? 1 : failures.back().p + 1; }

  // Whether most p fail up to the last that does, as when a claim only needs p to be large.
  [[nodiscard]] bool fails_densely(Integer first) const {
    return holds_from() <= first + first_rounds ||
           2 * static_cast<Integer>(failures.size()) >= holds_from() - first;
  }

  // The first of the failures that go on, at their own rhythm, to the end.
  [[nodiscard]] const Failure& onset() const {
    std::size_t i = failures.size() - 1;
    Integer rhythm = 1;
    for (; i > 0; --i) {
      const Integer gap = failures[i].p - failures[i - 1].p;
      if (2 * failures[i].p > last + failures[0].p) rhythm = std::max(rhythm, gap);
      if (gap > rhythm || failures[i].kind != failures[i - 1].kind) break;
    }
    return failures[i];
  }
};

Failure failure_in(const Model& model) {
  Failure failure{model.values[0]};
  std::copy(model.values.begin() + 1, model.values.end(), failure.choices.begin());
  return failure;
}

Budget ClaimExaminer::budget_for(Share share) const {
  return Budget(limits_.work / static_cast<std::uint64_t>(share));
}

ClaimExaminer::Scan ClaimExaminer::scan(Integer first, Integer last, Share share) const {
  constexpr std::size_t most_failures_kept = 2000;
  Scan result{first - 1};
  Budget budget = budget_for(share);
  try {
    for (Integer p = first; p <= last && result.failures.size() < most_failures_kept;
         result.last = p++) {
      if (const auto failure = claim_.round(p, budget)) result.failures.push_back(*failure);
    }
  } catch (const LimitReached&) {
    // The scan says how far it came.
  }
  return result;
}

ClaimExaminer::Scan ClaimExaminer::probe_beyond(Integer last) const {
  // Some claims cannot be probed past a point, and each attempt costs a whole share.
  constexpr int most_attempts_in_vain = 6;
  std::vector<Integer> places{reach_.late, reach_.late + 1, reach_.far};
  for (const Integer landmark : reach_.landmarks)
    places.insert(places.end(), {landmark - 1, landmark, landmark + 1});
  std::sort(places.begin(), places.end());
  Scan result{last};
  int in_vain = 0;
  for (const Integer p : places) {
    if (p <= result.last) continue;
    try {
      Budget budget = budget_for(Share::doubling);
      if (const auto failure = claim_.probe(p, budget)) result.failures.push_back(*failure);
      result.last = p;
    } catch (const LimitReached&) {
      if (++in_vain == most_attempts_in_vain) break;
    }
    if (!result.failures.empty() && result.failures.back().p >= reach_.far) break;
  }
  return result;
}

// Between a p whose neighbourhood is on one side and a p whose neighbourhood is on the other.
Integer ClaimExaminer::boundary(Integer low, Integer high, bool fails_above) const {
  while (high - low > 1) {
    const Integer middle = low + (high - low) / 2;
    const bool fails = !scan(middle, middle + first_rounds - 1, Share::bisecting).failures.empty();
    (fails == fails_above ? high : low) = middle;
  }
  return high;
}

Standing ClaimExaminer::survey() const {
  Integer last_fit = 0;
  Integer last_unfit = 0;
  Integer unfit_since = 0;
  for (Integer p = 1; p / 2 < reach_.far; p *= 2) {
    const Scan window = scan(p, p + first_rounds - 1, Share::doubling);
    if (window.last < p + first_rounds - 1) break;
    if (!window.failures.empty() && last_fit >= last_unfit) unfit_since = p;
    (window.failures.empty() ? last_fit : last_unfit) = p;
  }
  if (last_fit > last_unfit && last_unfit > 0)
    return {.from_p = boundary(last_unfit, 2 * last_unfit, false)};
  if (last_fit > last_unfit || last_unfit < reach_.near) return {};
  const Integer from = last_fit == 0 ? 1 : boundary(last_fit, unfit_since, true);
  const Scan stretch = scan(
      from, from + std::max(last_fit == 0 ? reach_.near : 0, 2 * first_rounds), Share::sampling);
  return stretch.failures.empty() ? Standing{} : Standing{stretch.onset()};
}

Failure ClaimExaminer::replayed(const Model& model) const {
  // Prefer the plainest choices at that p to those that the solver happened on.
  const Failure found = failure_in(model);
  if (const Scan round = scan(found.p, found.p, Share::sampling); !round.failures.empty())
    return round.failures[0];
  Budget budget = budget_for(Share::deciding);
  if (const auto failure = claim_.replay(found, budget)) return *failure;
  throw LimitReached("the solver found a failure that could not be replayed");
}

// Where it decides nothing, it may still have met a real failure: `failed_at` is then its p.
std::optional<Standing> ClaimExaminer::by_solver(Integer first, Integer& failed_at) const {
  const Scan opening = scan(first, first + first_rounds - 1, Share::sampling);
  Model failure = claim_.ask(opening.last + 1, infinity);
  if (failure.is == Solved::holds)
    return Standing{std::nullopt, true, std::max(opening.holds_from(), first), infinity};
  if (failure.is == Solved::unknown) return std::nullopt;
  const auto p = [&] { return failure.values[0]; };
  failed_at = p();
  const Solved eventually = p() >= reach_.far ? Solved::fails : claim_.ask(reach_.far, infinity).is;
  if (eventually == Solved::unknown) return std::nullopt;
  if (eventually == Solved::holds) {
    Integer holds_from = reach_.far;
    while (p() + 1 < holds_from) {
      const Integer middle = std::min(p() + (holds_from - p()) / 2, 2 * p());
      Model next = claim_.ask(middle, infinity);
      if (next.is == Solved::unknown) break;
      if (next.is == Solved::holds) {
        holds_from = middle;
      } else {
        failure = std::move(next);
      }
    }
    return Standing{std::nullopt, true, holds_from, infinity};
  }
  if (opening.fails_at_end(first)) return Standing{opening.onset()};
  for (Integer clean_to = opening.last; clean_to + 1 < p();) {
    const Integer middle = std::min(clean_to + (p() - clean_to) / 2, 4 * clean_to + 1);
    Model next = claim_.ask(clean_to + 1, middle);
    if (next.is == Solved::unknown) break;
    if (next.is == Solved::holds) {
      clean_to = middle;
    } else {
      failure = std::move(next);
    }
  }
  return Standing{replayed(failure)};
}

Standing ClaimExaminer::by_rounds(Integer first) const {
  constexpr Integer least_rounds = 48;
  constexpr Integer wanted_rounds = 400;
  // A failure is put down to small numbers only if the claim then holds so many times as far.
  constexpr Integer clean_factor = 3;
  Scan rounds = scan(first, first + std::max(least_rounds, 2 * reach_.near) - 1, Share::deciding);
  if (!rounds.fails_at_end(first)) {
    const Scan more = scan(rounds.last + 1, wanted_rounds, Share::sampling);
    rounds.failures.insert(rounds.failures.end(), more.failures.begin(), more.failures.end());
    rounds.last = more.last;
  }
  const Scan probes = probe_beyond(rounds.last);
  if (probes.last < reach_.late)
    throw LimitReached("the proof's numbers are too large to check it where they matter");
  const Integer last_failure = (probes.failures.empty() ? rounds : probes).holds_from() - 1;
  if (last_failure > reach_.late) {
    const bool goes_on = last_failure >= reach_.far || last_failure > probes.last / clean_factor;
    const bool is_dense = rounds.fails_at_end(first);
    if (goes_on && is_dense) return {rounds.onset()};
    const auto past_near = std::find_if(rounds.failures.begin(), rounds.failures.end(),
                                        [&](const Failure& each) { return each.p > reach_.near; });
    if (last_failure >= reach_.far && past_near != rounds.failures.end()) return {*past_near};
    if (goes_on && !probes.failures.empty()) {
      const Integer from = boundary(rounds.last, probes.failures[0].p, true);
      const Scan stretch = scan(from, from + first_rounds - 1, Share::deciding);
      return {stretch.failures.empty() ? probes.failures[0] : stretch.failures[0]};
    }
  }
  const bool is_sporadic =
      !rounds.fails_densely(first) || (!probes.failures.empty() && !rounds.fails_at_end(first));
  if (last_failure > reach_.late || clean_factor * last_failure > probes.last || is_sporadic)
    fails_once(last_failure);
  if (probes.failures.empty() && rounds.last >= first && !rounds.fails_at_end(first))
    return {std::nullopt, false, std::max(first, rounds.holds_from()), rounds.last};
  const Scan beyond = scan(reach_.late + 1, reach_.late + first_rounds, Share::deciding);
  if (beyond.last <= reach_.late || !beyond.failures.empty())
    throw LimitReached("the proof's numbers are too large to check it where they matter");
  return {std::nullopt, false, reach_.late + 1, beyond.last};
}

Standing ClaimExaminer::examine(Integer first) const {
  Integer failed_at = 0;
  if (const std::optional<Standing> standing = by_solver(first, failed_at)) return *standing;
  const Standing standing = by_rounds(first);
  if (!standing.failure && standing.from_p <= failed_at) fails_once(failed_at);
  return standing;
}

}  // namespace myhill
