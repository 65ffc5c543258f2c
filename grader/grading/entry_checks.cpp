#include "grader/grading/entry_checks.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/usage_error.hpp"

namespace myhill {

std::string fault_of(const OverrideEntry& entry, const Exercise* exercise) {
  const std::array says{!entry.score.empty(), entry.rubric.has_value(), entry.is_excused,
                        !entry.adjust.empty(), entry.worth.has_value()};
  if (std::count(says.begin(), says.end(), true) > 1)
    return "give only one of score, rubric, excused and adjust";
  if (entry.item.empty() == entry.worth.has_value() || entry.item.empty() == entry.student.empty())
    return entry.student.empty() && entry.item.empty()
               ? "say which student it is for, or \"*\" for everyone"
               : "a change to a rubric has an exercise, an item and its worth, and no student";
  if (!entry.adjust.empty() && (exercise != nullptr || !parse_adjustment(entry.adjust)))
    return exercise != nullptr
               ? "\"adjust\" changes the total, so leave the exercise out"
               : fmt::format("the adjustment {} is not like -2 or -10%", quote(entry.adjust));
  if (exercise == nullptr && (says[0] || says[1] || says[4]))
    return "say which exercise it is for, or change the total with \"adjust\"";
  if (entry.part == Part::reason && (exercise == nullptr || !exercise->reason_points))
    return "the exercise asks for no reason";
  if (!entry.score.empty()) {
    // A score is out of the points that it was given under.
    const double most = entry.points.value_or(points_for(entry.part, *exercise));
    if (parse_amount(entry.score).value_or(most + 1) > most)
      return fmt::format("the score {} is not a number from 0 to {}", quote(entry.score),
                         format_number(most));
  }
  return holds(says, true) || !entry.comment.empty()
             ? ""
             : "give a score, a comment or both. To take back a mark or an excuse, list it under "
               "\"remove\"";
}

Part part_meant_by(const OverrideEntry& entry, const Exercise* exercise) {
  const bool has_parts = exercise != nullptr && exercise->reason_points;
  if (entry.is_excused || (!has_parts && entry.part == Part::answer)) return Part::whole;
  // A mark that was given before the exercise asked for a reason records its points.
  return has_parts && entry.rubric && entry.part == Part::whole && !entry.points ? Part::reason
                                                                                 : entry.part;
}

void name_ticked_items(OverrideEntry& entry, const Rubric& rubric) {
  if (!entry.rubric) return;
  std::set<std::string> ids;
  for (const std::string& id : *entry.rubric) {
    const std::size_t number = find_item(rubric, id) != nullptr ? 0 : parse_size(id, 0);
    ids.insert(number >= 1 && number <= rubric.size() ? rubric[number - 1].id : id);
  }
  entry.rubric.emplace(ids.begin(), ids.end());
}

// An entry that a run or the report wrote has its points, and is only stale if an item has gone.
void require_items(const OverrideEntry& entry, const std::vector<Rubric>& rubrics,
                   std::size_t exercise) {
  if (!entry.rubric || entry.points) return;
  for (const std::string& id : *entry.rubric) {
    if (find_item(rubrics[exercise], id) == nullptr)
      throw UsageError(fmt::format("{}: the rubric of {} has no item {}.", entry.place,
                                   entry.exercise, quote(id)));
  }
}

}  // namespace myhill
