#include "grader/intake/register/split_students.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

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

// The first and the last word of a name, and the two at either end.
std::set<std::string> ends_of(std::string_view name) {
  std::vector<std::string_view> words = split_outside_brackets(name, " _-,");
  std::erase(words, "");
  if (words.size() < 2 || has(name, "@")) return {};
  std::set<std::string> ends;
  for (const std::string_view end : {words[0], words.back(), through(words[0], words[1]),
                                     through(words[words.size() - 2], words.back())}) {
    if (!personal_part(end, "").empty() && !is_section_name(end)) ends.insert(lower(end));
  }
  return ends;
}

// As the pieces of one student's work would.
bool answer_different_exercises(const std::vector<Submission*>& all) {
  std::map<std::uint32_t, const Submission*> answered_by;
  return std::all_of(all.begin(), all.end(), [&](const Submission* one) {
    return std::all_of(one->answers.begin(), one->answers.end(), [&](const Answer& answer) {
      return answered_by.try_emplace(answer.exercise, one).first->second == one;
    });
  });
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
  std::vector<std::pair<std::string, Submission*>> with_a_letter, by_surname;
  std::map<std::string, std::vector<Submission*>> with_end;
  for (Submission& one : submissions) {
    const std::string likeness = likeness_of(has_account(one.who) ? one.who.name : one.who.student);
    if (one.is_absent || one.answers.empty() || likeness.empty()) continue;
    doubt(one, *by_likeness.try_emplace(likeness, &one).first->second);
    if (likeness.size() > 1 && is_letter(likeness[0]) && is_digit(likeness[1]))
      with_a_letter.emplace_back(likeness.substr(1), &one);
    const std::string& id = one.who.student;
    if (!one.who.name.empty() || id.find_first_of(" _-") == std::string::npos) continue;
    for (const std::string& end : ends_of(id)) with_end[end].push_back(&one);
    if (const std::size_t space = id.rfind(' '); space != std::string::npos)
      by_surname.emplace_back(likeness_of(id.substr(space) + id.substr(0, space)), &one);
  }
  // "mine - Student One" beside "second - Student One".
  std::set<std::pair<Submission*, Submission*>> doubted;
  for (const auto& [end, all] : with_end) {
    for (std::size_t i = answer_different_exercises(all) ? 1 : all.size(); i < all.size(); ++i) {
      if (doubted.emplace(all[i], all[0]).second) doubt(*all[i], *all[0]);
    }
  }
  // Canvas's onestudent beside a late "Student One".
  for (const auto& [likeness, one] : by_surname) {
    const auto other = by_likeness.find(likeness);
    if (other != by_likeness.end() && has_account(other->second->who)) doubt(*one, *other->second);
  }
  // 004 beside s004.
  for (const auto& [number, one] : with_a_letter) {
    const auto other = by_likeness.find(number);
    if (other != by_likeness.end() && one->who.student.ends_with(other->second->who.student))
      doubt(*one, *other->second);
  }
}

}  // namespace myhill
