// Who is in the class, and in which groups.
#pragma once

#include <filesystem>
#include <map>

#include "grader/input/csv.hpp"
#include "grader/intake/people.hpp"

namespace myhill {

class Roster {
 public:
  // From a list of ids, one a line, or a sheet with an identity column. Throws UsageError.
  void enrol(const std::filesystem::path& path);
  // From a sheet with a column for the group, if it has one. The first to list a group counts.
  void add_groups(const Csv& sheet);

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] const std::vector<Identity>& enrolled() const { return enrolled_; }
  [[nodiscard]] std::optional<std::size_t> find(const Identity& person) const {
    return index_.find(person);
  }
  // Whether the name is that of an enrolled person or of a group.
  [[nodiscard]] bool knows(std::string_view name) const;
  // Null unless `who` is a group.
  [[nodiscard]] const std::vector<Identity>* members_of(const Identity& who) const;

 private:
  std::string file_;
  std::vector<Identity> enrolled_;
  People index_, members_;
  std::map<std::string, std::vector<Identity>> groups_;
};

}  // namespace myhill
