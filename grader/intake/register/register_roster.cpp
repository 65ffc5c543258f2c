// Holds the register against the roster: who is who, who is absent, and who may be in a group.
#include <fmt/format.h>

#include <set>
#include <utility>

#include "core/support/text.hpp"
#include "grader/intake/names/traits.hpp"
#include "grader/intake/register/register.hpp"

namespace myhill {
namespace {

std::string key_on_roster(std::size_t position) { return fmt::format("\n{}", position); }

bool is_called_a_group(const Identity& who) {
  const std::string name = loose_name(who.name.empty() ? who.student : who.name);
  return (has_account(who) || name == "defaultgroup") &&
         (name.starts_with("team") || has(name, "group") || name.starts_with("grup"));
}

// Platforms put the words of a name in their own order, and Canvas joins them.
bool has_the_same_letters(std::string_view name, std::string_view other) {
  const std::string letters = trait_key(name);
  const std::string other_letters = trait_key(other);
  return std::is_permutation(letters.begin(), letters.end(), other_letters.begin(),
                             other_letters.end());
}

}  // namespace

// Two accounts on a platform are two people, whatever the roster makes of their names.
std::string Register::key_of(const Identity& who) const {
  const auto enrolled = has_account(who) ? std::nullopt : roster_.find(who);
  return enrolled ? key_on_roster(*enrolled) : id_key(who.student);
}

Submission* Register::submission_of(const Identity& who) {
  auto known = position_of_.find(key_of(who));
  const auto enrolled = roster_.find(who);
  if (known == position_of_.end() && enrolled) known = position_of_.find(key_on_roster(*enrolled));
  return known == position_of_.end() ? nullptr : &submissions_[known->second];
}

void Register::note_unclear_group(const Identity& who, const std::vector<const Group*>& groups) {
  if (position_of_.contains(key_of(who))) return;
  const std::string text =
      fmt::format("{} may be the group {} or the group {}.", quote(who.student),
                  quote(groups[0]->name), quote(groups[1]->name));
  notice({"conflict", text, {}, who.student});
  for (const Group* group : groups) {
    for (const Identity& member : group->members)
      about_named_.emplace_back(member, unused_text("conflict", text, ""));
  }
}

// Where most groups hand in as one, a member's work may be meant for the whole group.
void Register::look_for_silent_members() {
  std::vector<std::pair<const Group*, const Identity*>> with_one_voice;
  std::size_t as_one = 0;
  std::size_t each_alone = 0;
  for (const Group& group : roster_.groups().all()) {
    std::vector<const Identity*> present;
    for (const Identity& member : group.members) {
      const Submission* known = submission_of(member);
      if (known != nullptr && !known->is_absent) present.push_back(&known->who);
    }
    if (present.empty() || group.members.size() < 2) continue;
    if (present.size() == 1) with_one_voice.emplace_back(&group, present[0]);
    ++(present.size() == 1 || alias_of(*present[0], group_alias) ? as_one : each_alone);
  }
  if (as_one <= each_alone) return;
  for (const auto& [group, voice] : with_one_voice) {
    const std::string text = fmt::format("The work of {} may be meant for the whole group {}.",
                                         quote(voice->student), quote(group->name));
    for (const Identity& member : group->members) {
      Submission* known = submission_of(member);
      if (known != nullptr && known->is_absent)
        explain_unanswered(*known, unused_text("unknown-group", text, ""));
    }
  }
}

// Namesakes on the roster stay apart.
std::string Register::id_on_roster(std::size_t position) const {
  const std::vector<Identity>& all = roster_.enrolled();
  const Identity& person = all[position];
  const bool is_shared = (position > 0 && all[position - 1].student == person.student) ||
                         (position + 1 < all.size() && all[position + 1].student == person.student);
  return is_shared && !person.aliases.empty() ? person.student + "_" + person.aliases.back()
                                              : person.student;
}

void Register::add_absent(std::size_t position, bool has_namesake) {
  const Identity& person = roster_.enrolled()[position];
  Submission absent{.who = person, .is_absent = true};
  if (has_namesake) {
    explain_unanswered(
        absent,
        unused_text("conflict",
                    "Work was handed in under this name, but it is not clear whose it is.", ""));
  }
  if (any_absent_.unread) explain_unanswered(absent, *any_absent_.unread);
  if (roster_.expects_work_from(person)) explain_unanswered(absent, not_among_the_files());
  if (!absent.unread)
    explain_unanswered(absent, {Result::with_message(Verdict::missing, "no-submission",
                                                     "Nothing was handed in.")});
  if (has_unclaimed_work_ && !absent.unread->result.unopened) {
    const auto result = std::make_shared<const Result>(
        Result::with_message(Verdict::missing, "no-submission",
                             "Nothing was handed in under this name. Some work was handed in that "
                             "is nobody's on the roster."));
    for (std::uint32_t i = 0; i < assignment_.exercises.size(); ++i)
      absent.answers.push_back({.exercise = i, .problem = result, .is_fallback = true});
  }
  absent.who.student = id_on_roster(position);
  if (position_of_.contains(id_key(absent.who.student)) && !person.aliases.empty())
    absent.who.student += "_" + person.aliases.back();
  position_of_.try_emplace(id_key(absent.who.student), submissions_.size());
  position_of_.try_emplace(key_of(person), submissions_.size());
  submissions_.push_back(std::move(absent));
}

// A group's name need not say that it is one, but then few of the names are the roster's.
void Register::look_for_unknown_groups(const std::vector<std::optional<std::size_t>>& matches) {
  std::vector<const Identity*> listed_as(submissions_.size());
  for (std::size_t i = 0; i < matches.size(); ++i) {
    if (matches[i]) listed_as[*matches[i]] = &roster_.enrolled()[i];
  }
  std::size_t unknown = 0;
  for (std::size_t i = 0; i < submissions_.size(); ++i) {
    const Identity& who = submissions_[i].who;
    const Identity* listed = listed_as[i];
    const bool is_listed = listed != nullptr && (names_agree(who.name, listed->name) ||
                                                 has_the_same_letters(who.name, listed->name) ||
                                                 roster_.find({who.name}));
    unknown += has_account(who) && !is_listed ? 1 : 0;
  }
  if (2 * unknown > submissions_.size())
    may_belong_to_the_absent(unused_text(
        "unknown-group",
        "Most work came under names that are not on the roster, which may be those of groups.",
        ""));
}

void Register::apply_roster() {
  const std::vector<Identity>& enrolled = roster_.enrolled();
  std::vector<Identity> students;
  students.reserve(submissions_.size());
  for (const Submission& submission : submissions_) students.push_back(submission.who);
  const auto matches = match_people(roster_.people(), students);
  look_for_unknown_groups(matches);
  std::vector<bool> is_enrolled(students.size());
  for (std::size_t i = 0; i < enrolled.size(); ++i) {
    if (!matches[i]) continue;
    is_enrolled[*matches[i]] = true;
    position_of_.try_emplace(key_on_roster(i), *matches[i]);
    Identity& who = submissions_[*matches[i]].who;
    // So that it is the same in a week in which the student hands nothing in.
    who.aliases.push_back(who.student);
    who.former_id = std::exchange(who.student, id_on_roster(i));
    who.aliases.insert(who.aliases.end(), enrolled[i].aliases.begin(), enrolled[i].aliases.end());
    if (!enrolled[i].name.empty()) who.name = enrolled[i].name;
  }
  std::set<std::string> strangers;
  for (std::size_t i = 0; i < students.size(); ++i) {
    if (is_called_a_group(students[i])) {
      may_belong_to_the_absent(
          unused_text("unknown-group",
                      fmt::format("{} seems to be a group, and its members are not known.",
                                  quote(students[i].student)),
                      ""));
    }
    if (is_enrolled[i]) continue;
    // A platform's account is somebody else's, but an id that was typed may be a slip.
    if (!has_account(students[i])) note_unclaimed_work();
    strangers.insert({loose_name(students[i].student), loose_name(students[i].name)});
    notice({"not-on-roster",
            fmt::format("{} handed in work, but is not on the roster.", students[i].student),
            roster_.file(), students[i].student});
  }
  strangers.erase("");
  for (std::size_t i = 0; i < enrolled.size(); ++i) {
    if (!matches[i])
      add_absent(i, strangers.contains(loose_name(enrolled[i].student)) ||
                        strangers.contains(loose_name(enrolled[i].name)));
  }
}

}  // namespace myhill
