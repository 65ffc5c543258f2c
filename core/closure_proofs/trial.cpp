#include "core/closure_proofs/trial.hpp"

#include <fmt/format.h>

#include <tuple>
#include <utility>

#include "core/closure_proofs/assembler.hpp"
#include "core/closure_proofs/mending.hpp"
#include "core/closure_proofs/sight.hpp"
#include "core/closure_proofs/tracks.hpp"

namespace myhill {
namespace {

// Q' is listed in full for automata of up to this many states.
constexpr State most_states_listed = 3;
// Shares of the work limit.
constexpr std::uint64_t share_for_listing = 20;
constexpr std::uint64_t share_for_mending = 5;
constexpr std::uint64_t share_of_a_seeded_case = 200;

// About `most` of the level's cases. The step is odd, as accepting sets count up in powers of two.
std::vector<const TrialCase*> spread_over(const TrialLevel& level, std::size_t most) {
  const std::size_t step = (level.cases.size() / most) | 1;
  std::vector<const TrialCase*> chosen;
  for (std::size_t i = step / 2; i < level.cases.size(); i += step)
    chosen.push_back(&level.cases[i]);
  return chosen;
}

auto simplicity_of(const Specimens& given, const Difference& difference) {
  bool has_unreachable = false;
  State states = 0;
  std::size_t moves = 0;
  for (const Specimen* specimen : given) {
    if (specimen == nullptr) continue;
    has_unreachable |= specimen->reachable() != specimen->all();
    states += specimen->size;
    moves += specimen->move_count();
  }
  return std::tuple(states, difference.first_word().size(), has_unreachable, moves);
}

class Run {
 public:
  Run(const Recipe& recipe, const RecipeSetting& setting, const TestBed& bed, Budget& budget)
      : setting_(setting), bed_(bed), budget_(budget), assembler_(recipe, setting, budget) {}

  void check_definition() {
    constexpr std::size_t of_each_small_size = 40;
    constexpr std::size_t of_each_other_size = 6;
    const std::uint64_t enough = budget_.spent() + budget_.share(share_for_listing).left();
    for (const TrialLevel& level : bed_.levels()) {
      if (level.largest() > most_states_listed) break;
      const bool is_small = level.largest() < most_states_listed;
      for (const TrialCase* each :
           spread_over(level, is_small ? of_each_small_size : of_each_other_size)) {
        assembler_.whole(each->given);
        if (budget_.spent() > enough) break;
      }
    }
    // A rule may be about states that few automata give rise to.
    for (const TrialLevel& level : bed_.levels()) {
      for (const TrialCase& each : level.cases) {
        if (level.largest() > most_states_listed || budget_.spent() > enough ||
            !assembler_.misshapen())
          break;
        assembler_.whole(each.given);
      }
    }
    if (const std::optional<SyntaxError> error = assembler_.misshapen()) throw SyntaxError(*error);
  }

  void compare_languages() {
    State failing_total = 0;
    bool is_complete_so_far = true;
    for (const TrialLevel& level : bed_.levels()) {
      if (outcome.failure && level.total() > failing_total) break;
      failing_total = level.total();
      try {
        for (const TrialCase& each : level.cases)
          level.is_complete ? try_case(each) : try_seeded(each);
      } catch (const LimitReached&) {
        if (!outcome.failure) throw;
        break;
      }
      is_complete_so_far &= level.is_complete;
      if (is_complete_so_far && (level.sizes[1] == 0 || level.sizes[0] == level.sizes[1])) {
        outcome.complete_up_to = level.largest();
        outcome.complete_cases = passed_;
      }
    }
    if (!outcome.failure && too_costly_ > seeded_passed_) budget_.spend(UINT64_MAX);
  }

  // Two lengths, as one may happen to suit. A refutation is then cut down as far as it goes.
  void compare_on_tracks(State sight, const TestBed::TargetMaker& make_target) {
    const State longest = std::min(sight + 2, longest_track);
    if (!fails_on_tracks(longest, make_target) && !fails_on_tracks(longest - 1, make_target)) {
      if (longest == sight + 2) return;
      throw LimitReached(
          fmt::format("the construction may look {} steps ahead, which is too far to be tested",
                      longest_track));
    }
    try {
      for (State length = tracks_.back().levels()[0].largest() - 1; length > 1; --length) {
        if (!fails_on_tracks(length, make_target)) return;
      }
    } catch (const LimitReached&) {
      // The longer refutation stands.
    }
  }

  void sum_up() {
    outcome.seeded_cases = passed_ - outcome.complete_cases;
    outcome.form_fault = assembler_.form_fault();
    outcome.idle_rule = assembler_.idle_rule();
  }

  void seek_mend() {
    constexpr std::size_t of_each_size = 100;
    bool by_accepting = true, by_start = true, is_first = true, is_second = true;
    std::vector<const TrialCase*> cases{failed_};
    for (const TrialLevel& level : bed_.levels()) {
      if (level.largest() > most_states_listed) break;
      for (const TrialCase* each : spread_over(level, of_each_size)) cases.push_back(each);
    }
    const auto try_all = [&] {
      for (const TrialCase* each : cases) {
        const Nfa& built = assembler_.whole(each->given);
        const Nfa& target = each->target->nfa();
        by_accepting = by_accepting && other_accepting_states_mend(built, target, budget_);
        by_start = by_start && other_start_states_mend(built, target, budget_);
        is_first = is_first && is_copy(built, each->given[0]);
        is_second = is_second && is_copy(built, each->given[1]);
        if (!by_accepting && !by_start) return;
      }
    };
    try {
      if (!within(share_for_mending, try_all)) return;
    } catch (const SyntaxError&) {
      return;  // The refutation stands, and there is more to mend than one part.
    }
    using Mend = TrialOutcome::Mend;
    outcome.mend = by_accepting ? Mend::accepting : by_start ? Mend::start : Mend::unknown;
    outcome.is_handed_back = outcome.mend != Mend::unknown && (is_first || is_second);
  }

  TrialOutcome outcome;

 private:
  // A failure here replaces one on a longer track.
  bool fails_on_tracks(State length, const TestBed::TargetMaker& make_target) {
    const TestBed& bed = tracks_.emplace_back(setting_, make_target, length, budget_);
    const TrialCase* before = failed_;
    for (const TrialCase& each : bed.levels()[0].cases) {
      if (failed_ == before) try_case(each);
    }
    for (const TrialCase& each : bed.levels()[1].cases) {
      if (failed_ == before) try_seeded(each);
    }
    return failed_ != before;
  }

  // False if the work ran over its share.
  template <class Work>
  bool within(std::uint64_t share, Work work) {
    Budget whole = std::exchange(budget_, budget_.share(share));
    const std::uint64_t allowed = budget_.left();
    bool is_done = true;
    try {
      work();
    } catch (const LimitReached&) {
      is_done = false;
    } catch (const SyntaxError&) {
      budget_ = whole;
      throw;
    }
    whole.spend(allowed - budget_.left());
    budget_ = whole;
    return is_done;
  }

  bool is_copy(const Nfa& built, const Specimen* given) {
    return given != nullptr && built.symbols == given->symbols && built.size() == given->size &&
           built.edges.size() == given->move_count() &&
           decide(given->to_nfa(), built, budget_).equal();
  }

  void try_case(const TrialCase& each) {
    const Difference difference =
        compare(*each.target, assembler_.reachable_part(each.given), budget_);
    if (!difference.decided()) budget_.spend(UINT64_MAX);
    if (!difference.differs()) {
      ++passed_;
      for (const Specimen* given : each.given)
        outcome.largest = std::max(outcome.largest, given == nullptr ? 0 : given->size);
    } else if (!outcome.failure || simplicity_of(each.given, difference) <
                                       simplicity_of(failed_->given, outcome.failure->difference)) {
      outcome.failure = {{*each.given[0]}, assembler_.named(), difference};
      if (each.given[1] != nullptr) outcome.failure->given.push_back(*each.given[1]);
      failed_ = &each;
    }
  }

  // A right construction can be too costly for a few large automata. Those are not counted.
  void try_seeded(const TrialCase& each) {
    const bool is_done = within(share_of_a_seeded_case, [&] { try_case(each); });
    ++(is_done ? seeded_passed_ : too_costly_);
  }

  const RecipeSetting& setting_;
  const TestBed& bed_;
  std::deque<TestBed> tracks_;
  Budget& budget_;
  Assembler assembler_;
  const TrialCase* failed_ = nullptr;
  std::size_t passed_ = 0, seeded_passed_ = 0, too_costly_ = 0;
};

}  // namespace

TrialOutcome RecipeTrial::run(const Recipe& recipe, const TestBed::TargetMaker& make_target,
                              bool seeks_mend) const {
  Run run(recipe, setting_, bed_, budget_);
  run.check_definition();
  run.compare_languages();
  if (!run.outcome.failure) run.compare_on_tracks(sight_of(recipe), make_target);
  run.sum_up();
  if (run.outcome.failure && seeks_mend) run.seek_mend();
  return std::move(run.outcome);
}

bool RecipeTrial::agree(const Recipe& first, const Recipe& second) const {
  Assembler one(first, setting_, budget_);
  Assembler other(second, setting_, budget_);
  for (const TrialLevel& level : bed_.levels()) {
    for (const TrialCase& each : level.cases) {
      if (level.largest() > most_states_listed) return true;
      if (!decide(one.reachable_part(each.given), other.reachable_part(each.given), budget_)
               .equal())
        return false;
    }
  }
  return true;
}

}  // namespace myhill
