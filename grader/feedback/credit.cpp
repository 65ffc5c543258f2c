#include "grader/feedback/credit.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/diagnosis/structure_share.hpp"
#include "grader/exercise/checker.hpp"

namespace myhill {
namespace {

// The margin keeps 0.6 from becoming 59.
double whole_percent(double share) { return std::floor(100 * share + 1e-6); }

}  // namespace

void give_credit(Result& result, double credit, std::string_view reason) {
  const double percent = whole_percent(std::min(credit, most_partial_credit));
  result.credit = percent / 100;
  result.say("partial-credit",
             fmt::format("Partial credit: {}%, because {}.", static_cast<int>(percent), reason));
}

void credit_closeness(Result& result, bool one_slip, const std::optional<Closeness>& closeness) {
  const double agreement = closeness ? closeness->agreement : 0;
  const std::string measured =
      closeness ? fmt::format("agrees {:.0f}% with the language", 100 * agreement)
                : "is too large to measure against the language";
  if (closeness && closeness->is_trivial) {
    give_credit(result, 0, "an answer that takes every word or none earns nothing");
  } else if (one_slip) {
    give_credit(result, one_slip_credit + (most_partial_credit - one_slip_credit) * agreement,
                "your answer is one change from right, and " + measured);
  } else {
    give_credit(result, one_slip_credit * agreement,
                "no single change was found that makes your answer right, and it " + measured);
  }
}

bool credit_structure(Result& result, const Nfa& answer, const Target& target,
                      const Limits& limits) {
  StructureShare share;
  try {
    Budget budget(limits.work / 10);
    share = measure_structure(target, answer, budget);
  } catch (const LimitReached&) {
    return false;
  }
  // The power 1.5 flattens the low end, where unrelated languages agree a little. Unlike pow, sqrt
  // rounds alike on every machine.
  const double lead = share.beyond_chance();
  const double credit = most_partial_credit * lead * std::sqrt(lead);
  give_credit(
      result, credit,
      fmt::format("your answer is right on {:.0f}% of the test words in the language and on "
                  "{:.0f}% of those outside it{}",
                  whole_percent(share.inside), whole_percent(share.outside),
                  whole_percent(credit) > 0 ? ""
                  : lead > 0                ? ", which is hardly better than guessing"
                                            : ", which is no better than guessing"));
  return true;
}

}  // namespace myhill
