#include "core/automata/compare.hpp"

#include <algorithm>

#include "core/automata/antichain_search.hpp"
#include "core/automata/inclusion_proof.hpp"
#include "core/automata/length_search.hpp"
#include "core/automata/product_search.hpp"
#include "core/automata/small_dfa.hpp"

namespace myhill {
namespace {

constexpr std::uint64_t shortcuts_share = 6;

std::uint64_t first_allowance(const Nfa& target, const Nfa& answer) {
  return 20'000 + 200 * (target.edges.size() + answer.edges.size());
}

void try_shortcuts(const Nfa& wanted, const Nfa& avoided, Witness& witness, std::uint64_t steps) {
  if (witness.decided) return;
  try {
    Budget budget(steps);
    witness.decided = is_included(wanted, avoided, budget);
  } catch (const LimitReached&) {
    // There may still be a short word.
  }
  try {
    Budget budget(steps);
    if (!witness.decided) witness = {true, first_word_by_length(wanted, avoided, budget)};
  } catch (const LimitReached&) {
    // The next turn allows more.
  }
}

Difference take_turns(const Nfa& target, const Dfa* small_dfa, const Nfa& answer, Budget& budget) {
  Difference found;
  const auto run = [&](std::uint64_t allowance, auto search) {
    Budget share(std::min(allowance, budget.left()));
    try {
      search(share);
    } catch (const LimitReached&) {
      // What the search settled before it stopped is already in `found`.
    }
    budget.spend(share.spent());
    return found.decided() || budget.left() == 0;
  };
  const auto product = [&](Budget& share) {
    if (small_dfa != nullptr) {
      search_product(*small_dfa, answer, found, share);
    } else {
      search_product(target, answer, found, share);
    }
  };
  const auto antichains = [&](Budget& share) { search_antichains(target, answer, found, share); };
  for (std::uint64_t allowance = first_allowance(target, answer);; allowance *= 8) {
    allowance = std::min(allowance, budget.left());
    if (run(std::min(allowance, budget.left() - budget.left() / 4), product) ||
        run(allowance, antichains))
      return found;
    // These come on top of the budget, so that they never starve the searches that always end.
    try_shortcuts(target, answer, found.missing, allowance / shortcuts_share);
    try_shortcuts(answer, target, found.extra, allowance / shortcuts_share);
    if (found.decided()) return found;
  }
}

}  // namespace

const Word& Difference::first_word() const {
  const bool take_missing =
      missing.word && (!extra.word || missing.word->size() <= extra.word->size());
  return take_missing ? *missing.word : *extra.word;
}

Target::Target(Nfa nfa) : nfa_(std::move(nfa)) {
  constexpr std::uint64_t cheap = 40'000;
  if (nfa_.edges.size() > cheap / 16) return;
  small_dfa_ = small_minimal_dfa(nfa_);
  if (small_dfa_) return;
  try {
    Budget budget(cheap);
    small_dfa_ = minimal_dfa(nfa_, budget);
  } catch (const LimitReached&) {
    // Each comparison then builds only the subsets that it needs.
  }
}

Difference compare(const Target& target, const Nfa& answer, Budget& budget) {
  return take_turns(target.nfa(), target.small_dfa() ? &*target.small_dfa() : nullptr, answer,
                    budget);
}

Difference compare(const Nfa& target, const Nfa& answer, Budget& budget) {
  return take_turns(target, nullptr, answer, budget);
}

Difference decide(const Nfa& target, const Nfa& answer, Budget& budget) {
  Difference difference = compare(target, answer, budget);
  if (!difference.decided() && !difference.differs()) budget.spend(budget.left() + 1);
  return difference;
}

}  // namespace myhill
