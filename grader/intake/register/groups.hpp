// The groups of a class, and which of them a download's name for one means.
#pragma once

#include <map>

#include "grader/input/csv.hpp"
#include "grader/intake/names/people.hpp"

namespace myhill {

struct Group {
  std::string name;
  std::vector<Identity> members{};
};

class Groups {
 public:
  // From a sheet with a column for the group, if it has one. The first to list a group counts.
  void add(const Csv& sheet);

  // None if `who` is no group. Several if its name has lost the signs that tell them apart.
  [[nodiscard]] std::vector<const Group*> meant_by(const Identity& who) const;
  [[nodiscard]] const std::vector<Group>& all() const { return groups_; }

 private:
  [[nodiscard]] std::vector<const Group*> with_the_letters_of(std::string_view name) const;

  std::vector<Group> groups_;
  std::map<std::string, std::vector<std::size_t>> by_letters_;
  People members_;
};

}  // namespace myhill
