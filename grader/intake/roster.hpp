// Joins people across files that name them differently.
#pragma once

#include <filesystem>
#include <optional>

#include "grader/intake/submission.hpp"

namespace myhill {

// An id decides. A name, or an address without its domain, counts only if it fits one person and
// the two records have no ids of the same platform that disagree.
class People {
 public:
  void add(const Identity& person);
  // The position in the order of adding.
  [[nodiscard]] std::optional<std::size_t> find(const Identity& person) const;

 private:
  using Index = std::unordered_map<std::string, std::optional<std::size_t>>;  // nothing if shared
  Index by_id_, by_name_;
  std::vector<std::vector<std::string>> aliases_;
};

// For each of `others`, the position of the one submission that is theirs.
std::vector<std::optional<std::size_t>> match_people(const std::vector<Identity>& others,
                                                     const std::vector<Identity>& students);

// A roster is a list of ids, one a line, or a sheet with an identity column. Absent students are
// added without answers, and students who are not on it are reported.
void apply_roster(ClassInput& input, const std::filesystem::path& roster);

}  // namespace myhill
