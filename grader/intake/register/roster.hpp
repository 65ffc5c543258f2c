// Who is in the class, and in which groups.
#pragma once

#include <filesystem>

#include "grader/intake/register/groups.hpp"

namespace myhill {

class Roster {
 public:
  // From a list of ids, one a line, or a sheet with an identity column. Throws UsageError.
  void enrol(const std::filesystem::path& path);
  // Takes the groups from a platform's sheet, whose work it expects, and whose was late.
  void learn_from(const Csv& sheet);

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] const std::vector<Identity>& enrolled() const { return index_.all(); }
  [[nodiscard]] const People& people() const { return index_; }
  [[nodiscard]] std::optional<std::size_t> find(const Identity& person) const {
    return index_.find(person);
  }
  [[nodiscard]] bool has_id(std::string_view id) const { return index_.has_id(id); }
  // Whether the name is that of an enrolled person or of a group.
  [[nodiscard]] bool knows(std::string_view name) const;
  [[nodiscard]] bool expects_work_from(const Identity& person) const {
    return expected_.find(person).has_value();
  }
  [[nodiscard]] bool calls_late(const Identity& person) const {
    return !late_.all().empty() && late_.find(person).has_value();
  }
  [[nodiscard]] const Groups& groups() const { return groups_; }

 private:
  std::string file_;
  People index_, expected_, late_;
  Groups groups_;
};

}  // namespace myhill
