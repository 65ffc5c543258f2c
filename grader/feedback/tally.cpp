#include "grader/feedback/tally.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/feedback/hints.hpp"

namespace myhill {

void Tally::wrong(std::string_view code, std::string text, std::optional<Span> span) {
  ++total_;
  if (wrong_++ == 0) first_ = {code, std::move(text), span};
}

Result Tally::result(const Exercise& exercise) const {
  if (wrong_ == 0) return Result::correct();
  Result result = Result::incorrect(first_.code, first_.text, first_.span);
  result.say("other-faults", wrong_ == 1 ? "That is the only slip."
                                         : fmt::format("That is the first of {} faults.", wrong_));
  if (exercise.options.partial_credit) {
    const double share = static_cast<double>(earned_) / static_cast<double>(total_);
    const bool one_slip = wrong_ == 1 && earned_ > 0;
    give_credit(result, std::max(most_partial_credit * share, one_slip ? one_slip_credit : 0),
                fmt::format("{} of {} earned marks{}", earned_, counted(total_, unit_),
                            one_slip ? ", and there is only one slip" : ""));
  }
  return result;
}

}  // namespace myhill
