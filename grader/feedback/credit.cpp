#include "grader/feedback/credit.hpp"

#include <fmt/core.h>

#include <cmath>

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
             fmt::format("Partial credit: {:.0f}%, because {}.", percent, reason));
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

}  // namespace myhill
