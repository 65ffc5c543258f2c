#include "grader/intake/register/roster.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/files/contents.hpp"
#include "grader/intake/names/row_identities.hpp"

namespace myhill {
namespace {

// Brightspace puts one before each id, so that a spreadsheet keeps its zeros.
void remove_number_signs(Csv& sheet) {
  for (CsvRow& row : sheet.rows) {
    for (std::string& cell : row.cells) cell.erase(0, cell.starts_with('#') ? 1 : 0);
  }
}

}  // namespace

void Roster::enrol(const std::filesystem::path& path) {
  file_ = path.string();
  Csv csv = read_table(path);
  std::vector<Identity> people;
  if (const auto header = identity_header(csv)) {
    if (find_column(csv.rows[*header], {"endoflineindicator"})) remove_number_signs(csv);
    const CsvRow& titles = csv.rows[*header];
    std::vector<std::size_t> all(titles.cells.size());
    std::iota(all.begin(), all.end(), 0);
    for (RowIdentity& row : identify_rows(titles, std::span(csv.rows).subspan(*header + 1),
                                          IdentityColumns(titles), all, all.size())) {
      // One person may be listed for a lecture and again for a lab.
      row.who.traits.clear();
      people.push_back(std::move(row.who));
    }
  } else {
    for (const CsvRow& row : csv.rows) people.push_back({composed_form(trim(row[0]))});
  }
  std::erase_if(people, [](const Identity& person) {
    return person.student.empty() || person.student.starts_with('#') ||
           is_points_possible(person.name) || is_points_possible(person.student) ||
           person.name == "Student, Test";
  });
  if (people.empty()) throw UsageError(fmt::format("{}: the roster names nobody.", file_));
  const auto by_id = [](const Identity& a, const Identity& b) {
    return std::tie(a.student, a.aliases) < std::tie(b.student, b.aliases);
  };
  std::sort(people.begin(), people.end(), by_id);
  const auto is_repeated = [&](const Identity& a, const Identity& b) {
    if (by_id(a, b)) return false;
    if (const std::string why = why_two_people(a, b); !why.empty())
      throw UsageError(fmt::format("{}: the id {} comes with {}. Give each person their own id.",
                                   file_, quote(a.student), why));
    return true;
  };
  people.erase(std::unique(people.begin(), people.end(), is_repeated), people.end());
  index_ = People(people);
  learn_from(csv);
}

void Roster::learn_from(const Csv& sheet) {
  groups_.add(sheet);
  const auto header = identity_header(sheet);
  const auto status = header ? find_column(sheet.rows[*header], {"status"}) : std::nullopt;
  if (!status) return;
  const std::size_t lateness = find_column(sheet.rows[*header], {"latenesshms"}).value_or(*status);
  const IdentityColumns columns(sheet.rows[*header]);
  for (const CsvRow& row : std::span(sheet.rows).subspan(*header + 1)) {
    const Identity person = columns.of(row);
    if (promises_work(row[*status]) && !expects_work_from(person)) expected_.add(person);
    if (says_late(row[lateness]) && !calls_late(person)) late_.add(person);
  }
}

bool Roster::knows(std::string_view name) const {
  if (enrolled().empty() && groups_.all().empty()) return false;
  const Identity who{std::string(name)};
  return find(who) || !groups_.meant_by(who).empty();
}

}  // namespace myhill
