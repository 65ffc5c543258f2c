#include "grader/intake/register/groups.hpp"

#include "core/support/text.hpp"
#include "grader/intake/names/identity_columns.hpp"

namespace myhill {
namespace {

bool is_separator(char32_t c) { return is_space(c) || c == '-' || c == '.' || c == '_'; }

// "Team A" is "team-a", but "Team 1-2" is not "Team 12".
std::string key_of(std::string_view name) {
  std::string key;
  bool is_apart = false;
  for (const char32_t c : characters(lower(compatibility_form(name)))) {
    if (is_apart && is_digit(c) && !key.empty() && is_digit(key.back())) key += ' ';
    is_apart = is_separator(c);
    if (!is_apart) key += utf8(c);
  }
  return key;
}

// What is sure to be left of a name once it is a folder's.
std::string as_a_folder(std::string_view name) {
  std::string kept = key_of(name);
  std::erase_if(kept, [](char c) { return holds(std::string_view("/\\:*?\"<>|&'`"), c); });
  return kept;
}

// The "++" of "Team C++".
std::u32string signs_in(std::string_view name) {
  std::u32string signs = characters(as_a_folder(name));
  std::erase_if(signs, [](char32_t c) { return is_alphanumeric(c) || c == ' '; });
  return signs;
}

}  // namespace

void Groups::add(const Csv& sheet) {
  const auto header = identity_header(sheet);
  const auto column = header ? find_column(sheet.rows[*header],
                                           {"groupname", "group", "teamname", "team", "groups"})
                             : std::nullopt;
  if (!column) return;
  const IdentityColumns columns(sheet.rows[*header]);
  const std::size_t listed_before = groups_.size();
  std::map<std::string, std::size_t> position_of;
  for (const Group& group : groups_)
    position_of.try_emplace(key_of(group.name), position_of.size());
  for (std::size_t i = *header + 1; i < sheet.rows.size(); ++i) {
    Identity member = columns.of(sheet.rows[i]);
    const std::string_view name = trim(sheet.rows[i][*column]);
    if (member.student.empty() || name.empty() || name == "-") continue;
    const auto [entry, is_new] = position_of.try_emplace(key_of(name), groups_.size());
    if (entry->second < listed_before) continue;
    if (is_new) {
      by_letters_[loose_name(name)].push_back(groups_.size());
      groups_.push_back({std::string(name)});
    }
    members_.add(member);
    groups_[entry->second].members.push_back(std::move(member));
  }
}

std::vector<const Group*> Groups::with_the_letters_of(std::string_view name) const {
  const std::string letters = loose_name(name);
  auto entry = by_letters_.find(letters);
  // The column "Group" may say 1 where the folder says "Group 1".
  std::string_view rest = letters;
  if (entry == by_letters_.end() && (consume(rest, "group") || consume(rest, "team")) &&
      !rest.empty())
    entry = by_letters_.find(std::string(rest));
  std::vector<const Group*> found;
  if (entry == by_letters_.end()) return found;
  for (const std::size_t position : entry->second) found.push_back(&groups_[position]);
  return found;
}

std::vector<const Group*> Groups::meant_by(const Identity& who) const {
  const std::string& name = who.name.empty() ? who.student : who.name;
  // The student "2" is not the group "2".
  if (groups_.empty() || (members_.find({name}) && !alias_of(who, moodle_alias))) return {};
  std::vector<const Group*> found = with_the_letters_of(name);
  const std::u32string signs = signs_in(name);
  std::erase_if(
      found, [&](const Group* group) { return !signs.empty() && signs != signs_in(group->name); });
  // Canvas keeps only the letters and digits, but adds the account of a member.
  const auto account = alias_of(who, canvas_alias);
  const auto has_the_account = [&](const Identity& member) {
    return alias_of(member, canvas_alias) == account;
  };
  std::vector<const Group*> sure = found;
  std::erase_if(sure, [&](const Group* group) {
    return account ? std::none_of(group->members.begin(), group->members.end(), has_the_account)
                   : as_a_folder(group->name) != as_a_folder(name);
  });
  return sure.empty() ? found : sure;
}

}  // namespace myhill
