#include "grader/intake/layout/other_assignments.hpp"

#include <map>

#include "core/support/text.hpp"

namespace myhill {
namespace {

// The innermost, in the part of the path that the student named.
std::string number_in_path(const Classified& each, const Layout::Seat& seat, const Layout& layout) {
  const std::vector<std::string>& parts = each.file->parts;
  const std::string student =
      seat.student == Layout::nobody ? "" : layout.students[seat.student].who.student;
  const std::size_t first = each.platform      ? each.platform->depth
                            : layout.is_stated ? seat.depth
                                               : 1;
  for (std::size_t depth = parts.size(); depth-- > std::min(first, parts.size() - 1);) {
    std::string part(each.platform && depth == first ? each.platform->name : parts[depth]);
    if (!initials_of(student).empty()) part = replace_all(part, student, "");
    if (std::string number = assignment_number(part); !number.empty()) return number;
  }
  return {};
}

}  // namespace

std::vector<Belongs> which_assignment(std::span<const Classified> files, const Layout& layout,
                                      const Assignment& assignment) {
  std::vector<Belongs> belongs(files.size());
  const auto is_numbered = [](const auto& exercise) {
    return !assignment_number(exercise->id).empty();
  };
  // With ids such as hw2-q1, the numbers tell exercises apart.
  if (std::any_of(assignment.exercises.begin(), assignment.exercises.end(), is_numbered))
    return belongs;
  std::map<std::string, std::vector<std::size_t>> files_with;
  std::size_t all = 0;
  for (std::size_t i = 0; i < files.size(); ++i) {
    const Classified& each = files[i];
    const bool has_answers = layout.seats[i].exercise || !each.mentions.empty() || each.is_cut() ||
                             each.role == Classified::Role::document;
    if (!has_answers || each.role == Classified::Role::nothing) continue;
    ++all;
    if (const std::string number = number_in_path(each, layout.seats[i], layout); !number.empty())
      files_with[number].push_back(i);
  }
  const std::string title = assignment_number(assignment.title);
  std::size_t numbered = 0;
  for (const auto& [number, indices] : files_with) numbered += indices.size();
  for (const auto& [number, indices] : files_with) {
    const bool is_usual =
        !files_with.contains(title) && 3 * indices.size() > 2 * (title.empty() ? numbered : all);
    for (const std::size_t i : indices)
      belongs[i] = number == title || is_usual ? Belongs::here : Belongs::elsewhere;
  }
  return belongs;
}

}  // namespace myhill
