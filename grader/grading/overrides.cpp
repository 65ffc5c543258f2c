#include "grader/grading/overrides.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/field.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/people.hpp"

namespace myhill {
namespace {

using Override = Overrides::Override;

Override checked(const OverrideEntry& entry, const Assignment& assignment) {
  try {
    const Exercise& exercise = assignment.exercise(entry.exercise);
    const std::optional<double> score = parse_amount(entry.score);
    if (!entry.score.empty() && (!score || *score > exercise.points)) {
      throw UsageError(fmt::format("the score {} is not a number from 0 to {}.", quote(entry.score),
                                   format_number(exercise.points)));
    }
    if (!score && entry.comment.empty()) throw UsageError("give a score, a comment or both.");
    return {entry, &exercise, score};
  } catch (const UsageError& error) {
    throw UsageError(fmt::format("{}: {}", entry.place, error.what()));
  }
}

void put_on(Mark& mark, const Override& change) {
  const std::optional<double> computed = mark.score();
  Result result = *mark.result;
  JsonObject json;
  if (change.score) {
    result.say("override",
               fmt::format("The instructor set this mark to {}{}.", format_number(*change.score),
                           computed ? "; it was " + format_number(*computed) : ""));
    json.number("score", *change.score);
  }
  if (!change.entry.comment.empty()) {
    result.say("comment", "Instructor's comment: " + change.entry.comment);
    json.text("comment", change.entry.comment);
  }
  result.details.push_back(
      {"override", json.raw("computed_score", computed ? format_number(*computed) : "null").str()});
  mark.result = std::make_shared<const Result>(std::move(result));
  mark.score_by_instructor = change.score;
}

}  // namespace

Overrides::Overrides(const std::filesystem::path& path, const Assignment& assignment,
                     ClassInput& input)
    : file_(path.string()) {
  People people;
  std::unordered_map<std::string_view, const Submission*> by_id;
  std::multimap<std::string, const Submission*> by_group;
  for (const Submission& submission : input.submissions) {
    people.add(submission.who);
    by_id.emplace(trim(submission.who.student), &submission);
    if (const auto group = alias_of(submission.who, group_alias))
      by_group.emplace(id_key(*group), &submission);
  }
  const auto student_called = [&](const std::string& id) -> const Submission* {
    if (const auto exact = by_id.find(id); exact != by_id.end()) return exact->second;
    const auto position = by_group.contains(id_key(id)) ? std::nullopt : people.find({id});
    return position ? &input.submissions[*position] : nullptr;
  };
  std::vector<Override> for_groups;
  for (const OverrideEntry& entry : read_overrides(path)) {
    Override change = checked(entry, assignment);
    if (const Submission* student = student_called(entry.student)) {
      if (!add(change, *student))
        throw UsageError(fmt::format("{}: {} already has an override for {}.", entry.place,
                                     entry.student, change.exercise->id));
    } else if (by_group.contains(id_key(entry.student))) {
      for_groups.push_back(std::move(change));
    } else {
      input.notices.push_back(
          {"unused-override",
           fmt::format(
               "{}: {} is not exactly one student of this class, so the override was not used.",
               entry.place, quote(entry.student)),
           file_, entry.student});
      all_.push_back(std::move(change));
    }
  }
  // Last, so that a member's own override wins.
  for (const Override& change : for_groups) {
    const auto [first, end] = by_group.equal_range(id_key(change.entry.student));
    for (auto member = first; member != end; ++member) add(change, *member->second);
  }
}

bool Overrides::add(Override change, const Submission& student) {
  if (!position_of_.try_emplace({&student, change.exercise}, all_.size()).second) return false;
  change.student = &student;
  all_.push_back(std::move(change));
  return true;
}

void Overrides::apply(std::span<MarkedStudent> students, std::vector<Notice>& notices) const {
  if (position_of_.empty()) return;
  for (MarkedStudent& student : students) {
    for (Mark& mark : student.marks) {
      const auto position = position_of_.find({student.submission, mark.exercise});
      if (position == position_of_.end()) continue;
      const Override& change = all_[position->second];
      mark.has_stale_override = !change.entry.fingerprint.empty() &&
                                change.entry.fingerprint != student.fingerprint(mark);
      if (!mark.has_stale_override) {
        put_on(mark, change);
        continue;
      }
      const std::string& id = student.submission->who.student;
      notices.push_back({"stale-override",
                         fmt::format("{}: the answer of {} to {} has changed since this override "
                                     "was given, so it was not applied.",
                                     change.entry.place, id, mark.exercise->id),
                         file_, id});
    }
  }
}

}  // namespace myhill
