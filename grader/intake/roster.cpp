#include "grader/intake/roster.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/intake/identity_columns.hpp"
#include "grader/intake/platforms.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

std::vector<std::string> ids_of(const Identity& person) {
  std::vector<std::string> ids{lower(person.student)};
  for (const std::string& alias : person.aliases) ids.push_back(lower(alias));
  return ids;
}

std::vector<std::string> names_of(const Identity& person) {
  std::vector<std::string> names;
  for (const std::string& id : ids_of(person)) {
    std::string_view bare = std::string_view(id).substr(0, id.find('@'));
    consume(bare, canvas_alias);
    names.emplace_back(bare);
  }
  for (const std::string& name : {person.name, person.student}) {
    names.push_back(loose_name(name));
    // "One, Student" is "Student One".
    if (const std::size_t comma = name.find(','); comma != std::string::npos)
      names.push_back(loose_name(name.substr(comma) + name.substr(0, comma)));
  }
  std::erase(names, "");
  return names;
}

bool contradict(const std::vector<std::string>& some, const std::vector<std::string>& others) {
  for (const std::string_view platform : {canvas_alias, moodle_alias}) {
    const auto on_platform = [&](const std::string& alias) { return alias.starts_with(platform); };
    const auto one = std::find_if(some.begin(), some.end(), on_platform);
    const auto other = std::find_if(others.begin(), others.end(), on_platform);
    if (one != some.end() && other != others.end() && *one != *other) return true;
  }
  return false;
}

std::vector<Identity> read_roster(const std::filesystem::path& path) {
  const Csv csv = parse_csv(read_text(path));
  const auto header =
      find_header(csv, [](const CsvRow& row) { return IdentityColumns(row).found(); });
  std::vector<Identity> people;
  if (!header) {
    for (const CsvRow& row : csv.rows) people.push_back({std::string(trim(row[0]))});
  } else {
    const IdentityColumns columns(csv.rows[*header]);
    for (std::size_t i = *header + 1; i < csv.rows.size(); ++i)
      people.push_back(columns.of(csv.rows[i]));
  }
  std::erase_if(people, [](const Identity& person) {
    return person.student.empty() || person.student.starts_with('#') ||
           is_one_of(person.name, {"Points Possible", "Student, Test"});
  });
  if (people.empty()) throw UsageError(fmt::format("{}: the roster names nobody.", path.string()));
  return people;
}

}  // namespace

void People::add(const Identity& person) {
  const auto enter = [&](Index& index, const std::string& key) {
    std::optional<std::size_t>& entry = index.try_emplace(key, aliases_.size()).first->second;
    if (entry != aliases_.size()) entry.reset();
  };
  for (const std::string& id : ids_of(person)) enter(by_id_, id);
  for (const std::string& name : names_of(person)) enter(by_name_, name);
  aliases_.push_back(person.aliases);
}

std::optional<std::size_t> People::find(const Identity& person) const {
  const auto look_up = [&](const Index& index,
                           const std::vector<std::string>& keys) -> std::optional<std::size_t> {
    for (const std::string& key : keys) {
      const auto entry = index.find(key);
      if (entry != index.end() && entry->second &&
          !contradict(aliases_[*entry->second], person.aliases))
        return entry->second;
    }
    return std::nullopt;
  };
  const auto by_id = look_up(by_id_, ids_of(person));
  return by_id ? by_id : look_up(by_name_, names_of(person));
}

// Looked up both ways, so that two namesakes on either side match nobody by name.
std::vector<std::optional<std::size_t>> match_people(const std::vector<Identity>& others,
                                                     const std::vector<Identity>& students) {
  People among_students;
  People among_others;
  for (const Identity& student : students) among_students.add(student);
  for (const Identity& other : others) among_others.add(other);
  std::vector<std::optional<std::size_t>> matches;
  for (const Identity& other : others) {
    const auto student = among_students.find(other);
    matches.push_back(student && among_others.find(students[*student]) == matches.size()
                          ? student
                          : std::nullopt);
  }
  return matches;
}

void apply_roster(ClassInput& input, const std::filesystem::path& roster) {
  std::vector<Identity> students;
  for (const Submission& submission : input.submissions) students.push_back(submission.who);
  std::vector<Identity> enrolled = read_roster(roster);
  const auto by_id = [](const Identity& a, const Identity& b) {
    return std::tie(a.student, a.aliases) < std::tie(b.student, b.aliases);
  };
  std::sort(enrolled.begin(), enrolled.end(), by_id);
  enrolled.erase(std::unique(enrolled.begin(), enrolled.end(),
                             [&](const Identity& a, const Identity& b) { return !by_id(a, b); }),
                 enrolled.end());
  const auto matches = match_people(enrolled, students);
  std::vector<bool> is_enrolled(students.size());
  const auto absent = std::make_shared<const Result>(
      Result::with_message(Verdict::missing, "no-submission", "Nothing was handed in."));
  Register everyone;
  for (std::size_t i = 0; i < enrolled.size(); ++i) {
    if (!matches[i]) continue;
    is_enrolled[*matches[i]] = true;
    Identity& who = input.submissions[*matches[i]].who;
    who.aliases.push_back(enrolled[i].student);
    who.aliases.insert(who.aliases.end(), enrolled[i].aliases.begin(), enrolled[i].aliases.end());
    if (!enrolled[i].name.empty()) who.name = enrolled[i].name;
  }
  for (std::size_t i = 0; i < students.size(); ++i) {
    if (!is_enrolled[i])
      input.notices.push_back(
          {"not-on-roster",
           fmt::format("{} handed in work, but is not on the roster.", students[i].student),
           roster.string(), students[i].student});
    input.submissions[i].sources.clear();
    everyone.add(std::move(input.submissions[i]));
  }
  for (std::size_t i = 0; i < enrolled.size(); ++i) {
    if (!matches[i]) everyone.add({enrolled[i], {}, {}, absent});
  }
  input.submissions = everyone.finish().submissions;
}

}  // namespace myhill
