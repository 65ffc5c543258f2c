#include "grader/intake/split_students.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"

namespace myhill {

// "Student One" beside "Student_One", or beside a platform's "Student One_51".
void look_for_split_students(std::span<Submission> submissions, const Roster& roster,
                             std::vector<Notice>& notices) {
  const auto is_plain = [](const Submission& each) {
    return std::all_of(each.who.student.begin(), each.who.student.end(),
                       [](char c) { return is_digit(c) || is_letter(c); });
  };
  if (std::all_of(submissions.begin(), submissions.end(), is_plain)) return;
  const auto is_vouched_for = [&](const Identity& who) {
    return has_account(who) || roster.find(who);
  };
  std::unordered_map<std::string, Submission*> by_name;
  for (Submission& one : submissions) {
    const std::string name = loose_name(has_account(one.who) ? one.who.name : one.who.student);
    if (one.is_absent || one.answers.empty() || name.empty() || is_digit(name[0])) continue;
    Submission& other = *by_name.try_emplace(name, &one).first->second;
    if (&other == &one || (is_vouched_for(one.who) && is_vouched_for(other.who))) continue;
    const std::string text = fmt::format("{} and {} may be one student.", quote(other.who.student),
                                         quote(one.who.student));
    notices.push_back({"conflict", text, {}, one.who.student});
    for (Submission* each : {&one, &other})
      explain_unanswered(*each, unused_text("conflict", text, ""));
  }
}

}  // namespace myhill
