#include "grader/grading/marks.hpp"

#include <cmath>

namespace myhill {

double points_for(Part part, const Exercise& exercise) {
  return part == Part::whole    ? exercise.all_points()
         : part == Part::answer ? exercise.points
                                : exercise.reason_points.value_or(0);
}

Scores Mark::scores() const {
  if (!marking) return scores_of(*result, *exercise, computed_score());
  const auto& [whole, of_answer, reason] = marking->parts;
  if (marking->is_excused || whole.hold != Hold::none) return {};
  if (whole.score) return {exercise->reason_points ? std::nullopt : whole.score, {}, whole.score};
  Scores scores = scores_of(
      *result, *exercise,
      of_answer.score || of_answer.hold != Hold::none ? of_answer.score : computed_score(),
      reason.score);
  if (reason.hold != Hold::none) scores.reason = scores.whole = std::nullopt;
  return scores;
}

Hold Mark::hold() const {
  Hold hold = Hold::none;
  if (!marking || !waits_for_a_person()) return hold;
  for (const Marking::OfPart& part : marking->parts) hold = std::max(hold, part.hold);
  return hold;
}

bool Mark::is_marked() const {
  return marking && std::any_of(marking->parts.begin(), marking->parts.end(),
                                [](const Marking::OfPart& part) { return part.score.has_value(); });
}

std::optional<std::pair<double, double>> Mark::overruling() const {
  if (!marking || marking->is_excused) return std::nullopt;
  if (const auto score = (*marking)[Part::whole].score) return {{*score, exercise->all_points()}};
  if (const auto score = (*marking)[Part::answer].score) return {{*score, exercise->points}};
  return std::nullopt;
}

Verdict Mark::outcome() const {
  const auto given = overruling();
  if (!given) return result->verdict;
  if (given->first == given->second && given->second > 0) return Verdict::correct;
  if (given->first == 0 && (result->verdict == Verdict::missing || given->second == 0))
    return result->verdict == Verdict::undecided ? Verdict::correct : result->verdict;
  return Verdict::incorrect;
}

double MarkedStudent::earned() const {
  double sum = 0;
  for (const Mark& mark : marks) sum += mark.score().value_or(0);
  return sum;
}

double MarkedStudent::change_by(const Adjustment& adjustment) const {
  if (is_excused()) return 0;
  return adjustment.is_percent ? std::round(earned() * adjustment.amount * 100) / 1e4
                               : adjustment.amount;
}

double MarkedStudent::total() const {
  double sum = earned();
  for (const Adjustment& adjustment : adjustments) sum += change_by(adjustment);
  return std::max(0.0, sum);
}

double MarkedStudent::maximum() const {
  double sum = 0;
  for (const Mark& mark : marks)
    sum += mark.exercise->is_bonus || mark.is_excused() ? 0 : mark.exercise->all_points();
  return sum;
}

bool MarkedStudent::is_settled() const {
  return !has_disputed_adjustment && std::none_of(marks.begin(), marks.end(), [](const Mark& mark) {
    return mark.waits_for_a_person();
  });
}

bool MarkedStudent::is_excused() const {
  return maximum() == 0 && std::any_of(marks.begin(), marks.end(),
                                       [](const Mark& mark) { return mark.is_excused(); });
}

}  // namespace myhill
