#include "core/arguments/fooling.hpp"

#include <algorithm>

#include "core/smt/claim.hpp"
#include "core/support/error.hpp"

namespace myhill {
namespace {

using namespace smt;

constexpr Integer nearest_partners = 12;
constexpr std::uint64_t replay_share = 20;

// The p of this claim is i, and the one choice is j.
class FoolingClaim : public GeneralClaim {
 public:
  FoolingClaim(const SetLanguage& language, const FoolingSet& fooling, const Solver& solver,
               const Reach& reach, const Limits& limits)
      : language_(language), fooling_(fooling), solver_(solver), reach_(reach), limits_(limits) {
    find_horizon();
  }

  // Every round tries each j up to here.
  [[nodiscard]] Integer horizon() const { return horizon_; }

  std::optional<Failure> round(Integer i, Budget& budget) const override {
    const Integer last = i < horizon_ ? horizon_ : i + nearest_partners;
    for (Integer j = i + 1; j <= last; ++j) {
      if (const auto failure = replay({i, {j}}, budget)) return failure;
    }
    return std::nullopt;
  }

  std::optional<Failure> probe(Integer from, Budget& budget) const override {
    const Integer i = next_index(from, budget);
    Integer j = i;
    for (Integer tried = 0; tried < nearest_partners / 2; ++tried) {
      if (const auto failure = replay({i, {j = next_index(j + 1, budget)}}, budget)) return failure;
    }
    std::vector<Integer> partners{2 * i, 3 * i};
    for (const Integer landmark : reach_.landmarks)
      partners.insert(partners.end(), {landmark, i + landmark});
    try {
      for (const Integer partner : partners) {
        if (const auto failure = replay({i, {partner}}, budget)) return failure;
      }
    } catch (const LimitReached&) {
      // The partners rise, so the rest are too large as well.
    }
    return std::nullopt;
  }

  std::optional<Failure> replay(const Failure& found, Budget& budget) const override {
    const std::optional<Confusion> real = confusion(found.p, found.choices[0], budget);
    return real ? std::optional(Failure{found.p, found.choices, real->has_words ? 1 : 0})
                : std::nullopt;
  }

  [[nodiscard]] Model ask(Integer from, Integer to) const override {
    return find_failure(
        solver_, limits_, [&](Script& script) { return state_failure(script, from, to); },
        [&](const std::vector<Integer>& values) {
          Budget budget(limits_.work / replay_share);
          return confusion(values[0], values[1], budget).has_value();
        });
  }

  std::optional<Confusion> confusion(Integer i, Integer j, Budget& budget) const {
    if (j <= i || !is_index(i, budget) || !is_index(j, budget)) return std::nullopt;
    const auto first = instantiate(fooling_.word, {Interval::exactly(i)}, budget);
    const auto second = instantiate(fooling_.word, {Interval::exactly(j)}, budget);
    const auto suffix =
        instantiate(fooling_.suffix, {Interval::exactly(i), Interval::exactly(j)}, budget);
    if (!first || !second || !suffix) return Confusion{i, j, false};
    const auto is_in = [&](Runs word) {
      word.append(*suffix, 1, budget);
      return language_.contains(word, budget);
    };
    const bool first_is_in = is_in(*first);
    if (first_is_in != is_in(*second)) return std::nullopt;
    return Confusion{i, j, true, *first, *second, *suffix, first_is_in};
  }

 private:
  bool is_index(Integer n, Budget& budget) const {
    return value_of(fooling_.index, {Interval::exactly(n)}, budget) == 1;
  }

  Integer next_index(Integer n, Budget& budget) const {
    Ranges values{{n, infinity}};
    solve({{&fooling_.index, 1}}, values, budget, [] { return true; });
    return values[0].low;
  }

  // Far enough to pass the constants, unless the words grow too large before.
  void find_horizon() {
    constexpr Integer usual = 100;
    constexpr Integer most = 2000;
    const Integer wanted = std::clamp(reach_.late + 2 * nearest_partners, usual, most);
    Budget budget(limits_.work / replay_share);
    try {
      for (; horizon_ < wanted; ++horizon_) {
        for (const Integer i : {Integer{1}, horizon_}) confusion(i, horizon_ + 1, budget);
      }
    } catch (const LimitReached&) {
      // The horizon is the last j that could be tried.
    }
  }

  Terms state_failure(Script& script, Integer from, Integer to) const {
    Terms pair(2);
    for (Term& index : pair) {
      index = script.natural();
      script.require(script.encode(fooling_.index, {index}));
      script.anchor(Polynomial(index));
    }
    script.require(all({at_most(number(from), pair[0]), less(pair[0], pair[1])}));
    if (to < infinity) script.require(at_most(pair[0], number(to)));
    Terms exist, inside, outside;
    for (const Term& index : pair) {
      SymbolicWord word = script.word(fooling_.word, {index}, exist);
      word.append(script.word(fooling_.suffix, pair, exist));
      inside.push_back(script.may_be_in(language_, word));
      outside.push_back(script.may_be_outside(language_, word));
    }
    script.require(any({negated(all(exist)), all(inside), all(outside)}));
    return pair;
  }

  const SetLanguage& language_;
  const FoolingSet& fooling_;
  const Solver& solver_;
  const Reach& reach_;
  const Limits& limits_;
  Integer horizon_ = 1;
};

}  // namespace

FoolingJudgement judge(const SetLanguage& language, const FoolingSet& fooling, const Solver& solver,
                       const Limits& limits) {
  std::vector<Expression> terms{fooling.index};
  for (const Pattern* pattern : {&fooling.word, &fooling.suffix})
    each_exponent(*pattern, [&](const Expression& term) { terms.push_back(term); });
  const Reach reach(language, terms, fooling.word.size() + fooling.suffix.size());
  const FoolingClaim claim(language, fooling, solver, reach, limits);
  const Standing standing = ClaimExaminer(claim, reach, limits).examine(1);
  if (standing.failure) {
    Budget budget(limits.work);
    return {claim.confusion(standing.failure->p, standing.failure->choices[0], budget)};
  }
  const Integer up_to =
      standing.proved ? infinity : std::min(standing.up_to_p + 1, claim.horizon());
  if (up_to <= standing.from_p)
    throw LimitReached("the fooling set could not be checked for any pair at which it holds");
  return {std::nullopt, standing.proved, standing.from_p, up_to};
}

}  // namespace myhill
