#include "grader/grading/addressees.hpp"

#include "core/support/text.hpp"

namespace myhill {

Addressees::Addressees(const Assignment& assignment, const std::vector<Submission>& submissions)
    : submissions_(submissions) {
  for (const Submission& submission : submissions) {
    people_.add(submission.who);
    by_id_.emplace(trim(submission.who.student), &submission);
    if (const auto group = alias_of(submission.who, group_alias))
      by_group_.emplace(id_key(*group), &submission);
  }
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i)
    exercises_.emplace(lower(assignment.exercises[i]->id), i);
}

Addressees::Found Addressees::students_called(const std::string& id) const {
  if (const auto exact = by_id_.find(id); exact != by_id_.end()) return {{exact->second}};
  Found members{.is_group = true};
  const auto [first, end] = by_group_.equal_range(id_key(id));
  for (auto member = first; member != end; ++member) members.students.push_back(member->second);
  if (!members.students.empty()) return members;
  const auto position = people_.find({id});
  return position ? Found{{&submissions_[*position]}} : Found{};
}

std::optional<std::size_t> Addressees::exercise_called(std::string_view id) const {
  const auto found = exercises_.find(lower(trim(id)));
  return found == exercises_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace myhill
