#include "grader/intake/roster.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/contents.hpp"
#include "grader/intake/identity_columns.hpp"

namespace myhill {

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

bool Roster::knows(std::string_view name) const {
  if (enrolled_.empty() && groups_.all().empty()) return false;
  const Identity who{std::string(name)};
  return find(who) || !groups_.meant_by(who).empty();
}

}  // namespace myhill
