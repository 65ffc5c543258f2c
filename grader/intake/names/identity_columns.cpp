#include "grader/intake/names/identity_columns.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/intake/names/cells.hpp"

namespace myhill {

bool is_no_id(std::string_view cell) {
  return names_nobody(cell) || is_scientific(cell) ||
         cell.find_first_not_of("?.-_#* ") == std::string_view::npos ||
         is_listed(lower(cell), "none unknown idk tbd forgot #ref! #value! #name?");
}

std::string heading_of(const CsvRow& header, std::size_t column) {
  const std::string_view text = trim(header[column]);
  if (text.empty()) return std::to_string(column + 1);
  const bool is_repeated = std::count(header.cells.begin(), header.cells.end(), header[column]) > 1;
  return is_repeated ? fmt::format("{} ({})", column + 1, quote(text)) : quote(text);
}

std::optional<std::size_t> find_column(const CsvRow& header,
                                       std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
      if (header[column].size() < 4 * name.size() + 20 && loose_name(header[column]) == name)
        return column;
    }
  }
  return std::nullopt;
}

bool names_nobody(std::string_view cell) {
  return is_one_of(lower(trim(cell)), {"", "-", "n/a", "#n/a", "anonymous", "null"});
}

IdentityColumns::IdentityColumns(const CsvRow& header, const std::string& chosen) {
  const auto add = [&](std::vector<std::size_t>& columns,
                       std::initializer_list<std::string_view> names) {
    const auto column = find_column(header, names);
    if (column) columns.push_back(*column);
    return column.has_value();
  };
  if (!chosen.empty() && !add(ids_, {loose_name(chosen)})) return;
  // Canvas's gradebook has the name under "Student". Microsoft Forms numbers its responses under
  // "ID".
  const bool canvas = find_column(header, {"id"}) && find_column(header, {"section"}) &&
                      find_column(header, {"student", "lastname", "sisid", "sectionid"});
  canvas_id_ = find_column(header, {canvas ? "id" : "canvasuserid"});
  if (!canvas) add(ids_, {"student"});
  for (const std::string_view name : {"studentid",       "studentnumber",  "sid",
                                      "sisuserid",       "sisid",          "idnumber",
                                      "idnummer",        "matrikelnummer", "númerodeid",
                                      "sisloginid",      "username",       "anmeldename",
                                      "nombredeusuario", "userid",         "netid",
                                      "login",           "loginid",        "githubusername",
                                      "emailaddress",    "email",          "mail"}) {
    add(ids_, {name});
  }
  if (!canvas && !find_column(header, {"starttime"})) add(ids_, {"id"});
  moodle_id_ = find_column(header, {"identifier"});
  if (!add(name_parts_,
           {"fullname", "name", "studentname", "yourname", canvas ? "student" : "name"})) {
    add(name_parts_, {"firstname", "givenname"});
    add(name_parts_, {"lastname", "surname", "familyname"});
  }
  if (ids_.empty() && moodle_id_) ids_.push_back(*moodle_id_);
}

bool IdentityColumns::uses(std::size_t column) const {
  return holds(ids_, column) || holds(name_parts_, column) || column == canvas_id_ ||
         column == moodle_id_;
}

Identity IdentityColumns::of(const CsvRow& row) const {
  Identity identity;
  for (const std::size_t column : name_parts_) {
    if (!names_nobody(row[column]))
      identity.name = trim(fmt::format("{} {}", identity.name, trim(row[column])));
  }
  for (const std::size_t column : ids_) {
    const std::string_view id = trim(row[column]);
    if (is_no_id(id)) continue;
    // The same address comes back in other letter case.
    (identity.student.empty() ? identity.student : identity.aliases.emplace_back()) =
        has(id, "@") ? lower(id) : id;
  }
  if (canvas_id_ && !trim(row[*canvas_id_]).empty())
    identity.aliases.push_back(fmt::format("{}{}", canvas_alias, trim(row[*canvas_id_])));
  if (moodle_id_) {
    const std::string_view participant = trim(row[*moodle_id_]);
    identity.aliases.push_back(fmt::format(
        "{}{}", moodle_alias, participant.substr(participant.find_last_not_of("0123456789") + 1)));
  }
  if (identity.student.empty()) identity.student = identity.name;
  return identity;
}

}  // namespace myhill
