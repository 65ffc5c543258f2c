// Finds who a row is about, in a sheet of answers, a roster or a gradebook.
#pragma once

#include <optional>

#include "core/support/text.hpp"
#include "grader/input/csv.hpp"
#include "grader/intake/files/submission.hpp"

namespace myhill {

// The first column whose header, apart from case and punctuation, is one of `names`, in their
// order.
std::optional<std::size_t> find_column(const CsvRow& header,
                                       std::initializer_list<std::string_view> names);

// The row of a Canvas gradebook that gives each assignment's maximum.
inline bool is_points_possible(std::string_view cell) {
  return cell.size() < 40 && loose_name(cell) == "pointspossible";
}

// "anonymous", "N/A" and the like.
bool names_nobody(std::string_view cell);
// Those, and other cells that several people may have, such as "?" or "2.03E+11".
bool is_no_id(std::string_view cell);

// The column's header in quotes, or else its number. A repeated header gets its number too.
std::string heading_of(const CsvRow& header, std::size_t column);

class IdentityColumns {
 public:
  // `chosen` is the header that the instructor named, if any.
  explicit IdentityColumns(const CsvRow& header, const std::string& chosen = {});

  [[nodiscard]] bool found() const { return !ids_.empty() || !name_parts_.empty(); }
  [[nodiscard]] bool uses(std::size_t column) const;
  [[nodiscard]] bool is_name_part(std::size_t column) const { return holds(name_parts_, column); }
  // `student` is empty if the row names nobody.
  [[nodiscard]] Identity of(const CsvRow& row) const;

 private:
  std::vector<std::size_t> ids_;  // the best first
  std::vector<std::size_t> name_parts_;
  std::optional<std::size_t> canvas_id_, moodle_id_;
};

// The first of the opening rows that `is_header` accepts. Titles may stand above it.
template <class Test>
std::optional<std::size_t> find_header(const Csv& csv, Test is_header) {
  constexpr std::size_t most_title_rows = 10;
  for (std::size_t i = 0; i < csv.rows.size() && i <= most_title_rows; ++i) {
    if (is_header(csv.rows[i])) return i;
  }
  return std::nullopt;
}

// The header of a sheet that lists people.
inline std::optional<std::size_t> identity_header(const Csv& csv) {
  return find_header(csv, [](const CsvRow& row) { return IdentityColumns(row).found(); });
}

}  // namespace myhill
