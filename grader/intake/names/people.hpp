// Joins people across files that name them differently.
#pragma once

#include <optional>
#include <unordered_map>

#include "grader/intake/files/submission.hpp"

namespace myhill {

// An id decides. A name, or an address without its domain, counts only if it fits one person and
// the two records have no ids of the same platform that disagree. Moodle numbers groups as it does
// people, so its number never decides against the name.
class People {
 public:
  People();
  explicit People(const std::vector<Identity>& people);
  void add(const Identity& person);
  // The position in the order of adding.
  [[nodiscard]] std::optional<std::size_t> find(const Identity& person) const;
  [[nodiscard]] bool has_id(std::string_view id) const;
  [[nodiscard]] const std::vector<Identity>& all() const { return people_; }

 private:
  using Index = std::unordered_map<std::string, std::optional<std::size_t>>;  // nothing if shared
  Index by_id_, by_name_;
  std::vector<Identity> people_;
};

// For each of `others`, the position of the one submission that is theirs.
std::vector<std::optional<std::size_t>> match_people(const People& others,
                                                     const std::vector<Identity>& students);

// Equal for ids that differ only in letter case, or in how an accent is encoded.
std::string id_key(std::string_view id);
// Whether one could be the other with words left out or in another order.
bool names_agree(std::string_view a, std::string_view b);
// Why two records with one id may not be one person, or nothing.
std::string why_two_people(const Identity& a, const Identity& b);

}  // namespace myhill
