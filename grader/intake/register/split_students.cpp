#include "grader/intake/register/split_students.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

// The same for s004, s04, sOO4 and s004@example.edu, for "Student One" and "Student_One", and for
// 1234567 and a spreadsheet's 1234567.0.
std::string likeness_of(std::string_view id) {
  std::string bare(id.substr(0, id.find('@')));
  if (bare.ends_with(".0")) bare.resize(bare.size() - 2);
  for (std::size_t at = bare.size(); at-- > 2;) {
    if (is_digit(bare[at]) && bare[at - 1] == 'O') bare[at - 1] = '0';
  }
  std::string likeness;
  for (const NameWord& word : name_words(is_ascii(bare) ? bare : compatibility_form(bare))) {
    if (word.is_number() && !likeness.empty() && is_digit(likeness.back())) likeness += '_';
    likeness += word.text;
  }
  return likeness;
}

}  // namespace

void look_for_split_students(std::span<Submission> submissions, const Roster& roster,
                             std::vector<Notice>& notices) {
  const auto is_vouched_for = [&](const Identity& who) {
    return has_account(who) || roster.find(who);
  };
  const auto doubt = [&](Submission& one, Submission& other) {
    if (&other == &one || (is_vouched_for(one.who) && is_vouched_for(other.who))) return;
    const std::string text = fmt::format("{} and {} may be one student.", quote(other.who.student),
                                         quote(one.who.student));
    notices.push_back({"conflict", text, {}, one.who.student});
    for (Submission* each : {&one, &other})
      explain_unanswered(*each, unused_text("conflict", text, ""));
  };
  std::unordered_map<std::string, Submission*> by_likeness;
  by_likeness.reserve(submissions.size());
  std::vector<std::pair<std::string, Submission*>> with_a_letter;
  for (Submission& one : submissions) {
    const std::string likeness = likeness_of(has_account(one.who) ? one.who.name : one.who.student);
    if (one.is_absent || one.answers.empty() || likeness.empty()) continue;
    doubt(one, *by_likeness.try_emplace(likeness, &one).first->second);
    if (likeness.size() > 1 && is_letter(likeness[0]) && is_digit(likeness[1]))
      with_a_letter.emplace_back(likeness.substr(1), &one);
  }
  // 004 beside s004.
  for (const auto& [number, one] : with_a_letter) {
    const auto other = by_likeness.find(number);
    if (other != by_likeness.end() && one->who.student.ends_with(other->second->who.student))
      doubt(*one, *other->second);
  }
}

}  // namespace myhill
