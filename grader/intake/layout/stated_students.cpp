#include "grader/intake/layout/stated_students.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {

using NamedBy = Layout::Student::NamedBy;

StatedStudents::StatedStudents(std::span<const Classified> files, const Layout& layout,
                               const IntakeContext& context)
    : context_(context) {
  std::size_t in_folders = 0;
  std::set<std::string> other_names;
  for (std::size_t i = 0; i < files.size(); ++i) {
    const std::uint32_t student = layout.seats[i].student;
    if (files[i].claim.empty() || student == Layout::nobody) continue;
    claimants_[id_key(files[i].claim)].insert(student);
    if (layout.students[student].named_by != NamedBy::folder) continue;
    ++in_folders;
    if (!is_same_person(layout.students[student].who, files[i].claim))
      other_names.insert(id_key(files[i].claim));
  }
  folders_use_other_names_ = other_names.size() > 1 && 2 * other_names.size() > in_folders;
  for (const Layout::Student& student : layout.students) {
    if (!claimants_.empty()) students_.insert(id_key(student.who.student));
  }
}

bool StatedStudents::is_same_person(const Identity& who, const std::string& claim) const {
  const auto listed = context_.roster.find(who);
  const auto claimed = context_.roster.find({claim});
  if (listed && claimed) return listed == claimed;
  const std::string_view name = std::string_view(who.student).substr(0, who.student.find('@'));
  return !loose_name(claim).empty() &&
         names_agree(name, std::string_view(claim).substr(0, claim.find('@')));
}

bool StatedStudents::contradicts(const Layout::Student& student, const std::string& claim) const {
  if (student.named_by == NamedBy::argument || is_same_person(student.who, claim)) return false;
  if (context_.roster.find(student.who) && context_.roster.find({claim})) return true;
  const bool is_anothers =
      students_.contains(id_key(claim)) || claimants_.at(id_key(claim)).size() > 1;
  const std::string shape = shape_of(student.who.student);
  // A file's stem is only the default.
  if (student.named_by == NamedBy::file)
    return is_anothers && is_id_like(student.who.student) && shape == shape_of(claim);
  return is_anothers ||
         (shape == shape_of(claim) && (is_id_like(claim) || !folders_use_other_names_));
}

bool StatedStudents::is_a_placeholder(const Layout::Student& student,
                                      const std::string& claim) const {
  const bool is_somebodys = students_.contains(id_key(claim)) || context_.roster.find({claim});
  return claimants_.at(id_key(claim)).size() > 1 && !is_somebodys &&
         !personal_part(student.who.student, "").empty() &&
         (is_id_like(student.who.student) || !is_id_like(claim)) &&
         !is_same_person(student.who, claim);
}

void StatedStudents::settle(const Layout::Student& student, std::vector<OwnedFile>& files) const {
  std::map<std::string, std::string> names;
  for (OwnedFile& owned : files) {
    const std::string& claim = owned.classified->claim;
    if (claim.empty()) continue;
    const std::string& file = owned.classified->file->shown;
    if (is_a_placeholder(student, claim)) {
      owned.owner.is_certain = true;
      continue;
    }
    if (!contradicts(student, claim)) {
      names.try_emplace(id_key(claim), claim);
      continue;
    }
    owned.owner.is_certain = true;
    const std::string conflict =
        fmt::format("{} says that it is the work of {}, but it came under the name {}.", file,
                    quote(claim), quote(student.who.student));
    owned.owner.doubts.push_back({conflict});
    context_.class_register.notice({"conflict", conflict, file, student.who.student});
    context_.class_register.may_belong_to(student.who.student,
                                          unused_text("conflict", conflict, ""));
    context_.class_register.may_belong_to(
        claim, unused_text("conflict", conflict, owned.classified->file->text));
  }
  if (names.size() != 1 || student.named_by == NamedBy::file) return;
  // All of the folder is that student's, under the name that is more like an id.
  const std::string& claim = names.begin()->second;
  Identity who = student.who;
  if (id_key(claim) != id_key(who.student)) who.aliases.push_back(claim);
  if (is_id_like(claim) || !is_id_like(who.student) || student.named_by == NamedBy::argument ||
      is_same_person(who, claim)) {
    if (!who.aliases.empty() && who.aliases.back() == claim) who.aliases.back() = who.student;
    who.student = claim;
  }
  for (OwnedFile& owned : files) {
    owned.owner.identity = who;
    owned.owner.is_certain = true;
  }
}

}  // namespace myhill
