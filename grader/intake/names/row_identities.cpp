#include "grader/intake/names/row_identities.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "grader/intake/names/people.hpp"
#include "grader/intake/names/traits.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

bool could_be_an_id(std::string_view cell) {
  return is_id_like(cell) && cell.find_first_of(" :") == std::string_view::npos;
}

// "van Family1" could be, and "fixed a typo" or "12" could not.
bool could_be_a_name(std::string_view cell) {
  const std::string_view last_word = cell.substr(cell.rfind(' ') + 1);
  const std::string_view initial = last_word.substr(0, character_at(last_word, 0).size);
  // Most scripts after Armenian have no capitals.
  const bool is_no_small_letter =
      lower(initial) != initial || character_at(initial, 0).code > 0x58F;
  return !is_digit(cell[0]) && cell.find_first_of("@:") == std::string_view::npos &&
         is_alphanumeric(character_at(cell, 0).code) &&
         (last_word.size() == cell.size() || is_no_small_letter);
}

class Namesakes {
 public:
  Namesakes(const CsvRow& header, std::span<const CsvRow> rows, const IdentityColumns& columns,
            std::vector<RowIdentity>& people)
      : header_(header), rows_(rows), columns_(columns), people_(people) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const Identity& who = people[row].who;
      if (!who.name.empty() && who.student == who.name && !has_account(who))
        rows_by_name_[id_key(who.name)].push_back(row);
    }
  }

  // An id may be anywhere, but a form asks for the parts of a name together, or before the work.
  void tell_apart(const std::vector<std::size_t>& telling, std::size_t first_answer) {
    std::vector<std::size_t> with_ids;
    std::vector<std::size_t> with_names;
    for (const std::size_t column : telling) {
      if (rows_by_name_.empty() || columns_.uses(column) || !is_varied(column)) continue;
      const bool is_beside = columns_.uses(column + 1) || (column > 0 && columns_.uses(column - 1));
      with_ids.push_back(column);
      if (column < first_answer || is_beside) with_names.push_back(column);
    }
    for (const auto& [name, rows] : rows_by_name_) {
      const std::vector<std::size_t> ids = dividing(rows, with_ids, could_be_an_id);
      const std::vector<std::size_t> parts = dividing(rows, with_names, could_be_a_name);
      for (const std::size_t row : rows) {
        if (!ids.empty() && !holds(parts, ids[0])) {
          rename(row, std::string(cell(row, ids[0])), ids[0]);
        } else if (!parts.empty()) {
          complete_name(row, ids.empty() ? parts[0] : ids[0]);
        }
      }
    }
  }

 private:
  [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const {
    return trim(rows_[row][column]);
  }

  // Sections and ratings have a few values for the whole class.
  [[nodiscard]] bool is_varied(std::size_t column) const {
    std::set<std::string_view> values;
    for (const auto& [name, rows] : rows_by_name_) {
      for (const std::size_t row : rows) values.insert(cell(row, column));
    }
    return 2 * values.size() > rows_by_name_.size();
  }

  // Those of the columns in which all the rows pass the test, and some differ.
  [[nodiscard]] std::vector<std::size_t> dividing(const std::vector<std::size_t>& rows,
                                                  std::vector<std::size_t> columns,
                                                  bool (*test)(std::string_view)) const {
    std::erase_if(columns, [&](std::size_t column) {
      std::set<std::string> values;
      for (const std::size_t row : rows) {
        const std::string_view text = cell(row, column);
        if (rows.size() == 1 || !might_identify(text) || !test(text)) return true;
        values.insert(trait_key(text));
      }
      return values.size() < 2;
    });
    return columns;
  }

  void complete_name(std::size_t row, std::size_t column) {
    std::size_t first_part = 0;
    while (!columns_.uses(first_part)) ++first_part;
    std::string& name = people_[row].who.name;
    name = column < first_part ? fmt::format("{} {}", cell(row, column), name)
                               : fmt::format("{} {}", name, cell(row, column));
    rename(row, name, column);
    // "s001" could be either, and a roster may know it as an id.
    if (could_be_an_id(cell(row, column))) people_[row].who.aliases.emplace_back(cell(row, column));
  }

  void rename(std::size_t row, const std::string& id, std::size_t column) {
    people_[row].who.student = id;
    people_[row].namesakes = heading_of(header_, column);
  }

  const CsvRow& header_;
  std::span<const CsvRow> rows_;
  const IdentityColumns& columns_;
  std::vector<RowIdentity>& people_;
  std::map<std::string, std::vector<std::size_t>> rows_by_name_;  // of those that have no id
};

// Whether the column numbers the rows, or the attempts of students who have real ids.
bool is_a_counter(std::span<const CsvRow> rows, const std::vector<RowIdentity>& people,
                  std::size_t column) {
  std::map<std::string, std::uint64_t> attempts;
  bool counts_attempts = true;
  bool counts_rows = true;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const std::optional<std::uint64_t> number = parse_natural(trim(rows[row][column]));
    if (!number || !has_real_id(people[row].who)) return false;
    counts_attempts &= number == ++attempts[id_key(people[row].who.student)];
    counts_rows &= number == row + 1;
  }
  return counts_attempts || counts_rows;
}

}  // namespace

std::vector<RowIdentity> identify_rows(const CsvRow& header, std::span<const CsvRow> rows,
                                       const IdentityColumns& columns,
                                       const std::vector<std::size_t>& telling,
                                       std::size_t first_answer) {
  std::vector<RowIdentity> people;
  people.reserve(rows.size());
  for (const CsvRow& row : rows) people.push_back({columns.of(row)});
  Namesakes(header, rows, columns, people).tell_apart(telling, first_answer);
  for (const std::size_t column : telling) {
    if (columns.is_name_part(column) || is_a_counter(rows, people, column)) continue;
    const auto source = std::make_shared<const std::string>("column " + heading_of(header, column));
    for (std::size_t row = 0; row < rows.size(); ++row)
      add_trait(people[row].who, source, rows[row][column]);
  }
  return people;
}

}  // namespace myhill
