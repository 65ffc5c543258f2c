#include "grader/feedback/tally.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/feedback/credit.hpp"
#include "grader/feedback/settle.hpp"

namespace myhill {

void Tally::wrong(std::string_view code, std::string text, std::optional<Span> span) {
  ++given_;
  ++wrong_;
  if (span) wrong_cells_.push_back(*span);
  if (faults_++ == 0) first_ = {code, std::move(text), span};
}

void Tally::wrong_blank(std::string_view code, std::string text, Span row, std::string cell) {
  wrong(code, std::move(text), row);
  wrong_cells_.pop_back();
  point_at_blank(std::move(cell));
}

void Tally::missing(std::string_view code, std::string text, std::size_t cells,
                    std::optional<Span> span) {
  missing_ += cells;
  if (faults_++ == 0) first_ = {code, std::move(text), span};
}

void Tally::note_content(const std::vector<std::uint32_t>& content) {
  if (contents_++ == 0) first_content_ = content;
  all_alike_ = all_alike_ && content == first_content_;
}

void Tally::give_partial_credit(Result& result) const {
  const bool stops_short = missing_ > 0 || given_ < cells_owed_;
  if (all_alike_ && contents_ > 1 && wrong_ > 0)
    return give_credit(result, 0, fmt::format("every {} is the same", unit_));
  if (stops_short && given_ <= first_row_)
    return give_credit(result, 0, "the answer stops at its first step");
  const std::size_t owed = std::max({work_owed_, earned_ + wrong_ + missing_, std::size_t{1}});
  const double share =
      most_partial_credit * static_cast<double>(earned_) / static_cast<double>(owed);
  if (limit_ < 1) return give_credit(result, limit_ * share, limit_reason_);
  const bool one_slip = faults_ == 1 && missing_ <= 1 && earned_ > 0 && 2 * given_ >= cells_owed_;
  give_credit(result, std::max(share, one_slip ? one_slip_credit : 0),
              fmt::format("{} of {} that took work earned marks{}", earned_, counted(owed, unit_),
                          one_slip ? ", and there is only one slip" : ""));
}

Result Tally::result(const Exercise& exercise) const {
  Result result = marked(exercise);
  const bool would_earn = result.verdict == Verdict::correct || result.credit > 0;
  if (would_earn && !doubts_.empty()) withhold(result, doubts_, [&] { return doubted_reading_; });
  return result;
}

Result Tally::marked(const Exercise& exercise) const {
  if (faults_ == 0) return Result::correct();
  Result result = Result::incorrect(first_.code, first_.text, first_.span);
  result.wrong_cells = wrong_cells_;
  result.blank_cells = blank_cells_;
  if (faults_ > 1 || missing_ <= 1)
    result.say("other-faults", faults_ == 1
                                   ? "That is the only slip."
                                   : fmt::format("That is the first of {} faults.", faults_));
  if (exercise.options.partial_credit) give_partial_credit(result);
  return result;
}

}  // namespace myhill
