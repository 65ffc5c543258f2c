#include "grader/intake/roster.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/contents.hpp"
#include "grader/intake/identity_columns.hpp"

namespace myhill {
namespace {

std::optional<std::size_t> identity_header(const Csv& csv) {
  return find_header(csv, [](const CsvRow& row) { return IdentityColumns(row).found(); });
}

}  // namespace

void Roster::enrol(const std::filesystem::path& path) {
  file_ = path.string();
  const Csv csv = read_table(path);
  if (const auto header = identity_header(csv)) {
    const IdentityColumns columns(csv.rows[*header]);
    for (std::size_t i = *header + 1; i < csv.rows.size(); ++i)
      enrolled_.push_back(columns.of(csv.rows[i]));
  } else {
    for (const CsvRow& row : csv.rows) enrolled_.push_back({composed_form(trim(row[0]))});
  }
  std::erase_if(enrolled_, [](const Identity& person) {
    return person.student.empty() || person.student.starts_with('#') ||
           is_points_possible(person.name) || is_points_possible(person.student) ||
           person.name == "Student, Test";
  });
  if (enrolled_.empty()) throw UsageError(fmt::format("{}: the roster names nobody.", file_));
  const auto by_id = [](const Identity& a, const Identity& b) {
    return std::tie(a.student, a.aliases) < std::tie(b.student, b.aliases);
  };
  std::sort(enrolled_.begin(), enrolled_.end(), by_id);
  enrolled_.erase(std::unique(enrolled_.begin(), enrolled_.end(),
                              [&](const Identity& a, const Identity& b) { return !by_id(a, b); }),
                  enrolled_.end());
  for (const Identity& person : enrolled_) index_.add(person);
  add_groups(csv);
}

void Roster::add_groups(const Csv& sheet) {
  const auto header = identity_header(sheet);
  const auto column = header ? find_column(sheet.rows[*header],
                                           {"groupname", "group", "teamname", "team", "groups"})
                             : std::nullopt;
  if (!column) return;
  const IdentityColumns columns(sheet.rows[*header]);
  std::map<std::string, std::vector<Identity>> groups;
  for (std::size_t i = *header + 1; i < sheet.rows.size(); ++i) {
    Identity member = columns.of(sheet.rows[i]);
    const std::string group = loose_name(sheet.rows[i][*column]);
    if (member.student.empty() || group.empty() || groups_.contains(group)) continue;
    members_.add(member);
    groups[group].push_back(std::move(member));
  }
  groups_.merge(groups);
}

bool Roster::knows(std::string_view name) const {
  return (!enrolled_.empty() && find({std::string(name)})) ||
         (!groups_.empty() && groups_.contains(loose_name(name)));
}

const std::vector<Identity>* Roster::members_of(const Identity& who) const {
  if (groups_.empty()) return nullptr;
  const std::string& name = who.name.empty() ? who.student : who.name;
  const auto group = groups_.find(loose_name(name));
  // The student "2" is not the group "2".
  const bool is_a_person = members_.find({name}) && !alias_of(who, moodle_alias);
  return group == groups_.end() || is_a_person ? nullptr : &group->second;
}

}  // namespace myhill
