// Matches keys, headers and file names to exercises. It forgives case, spacing and leading zeros,
// but where two exercises fit it names both and takes neither.
#pragma once

#include <optional>
#include <unordered_map>

#include "grader/exercise/exercise.hpp"

namespace myhill {

struct NameMatch {
  std::optional<std::uint32_t> exercise;
  std::vector<std::string> rivals;  // the ids that fit, if several do
  std::string prefix;               // what comes before the id, which may be a student's name
};

class ExerciseMatcher {
 public:
  explicit ExerciseMatcher(const Assignment& assignment);

  // The whole text is the id.
  [[nodiscard]] std::optional<std::uint32_t> by_id(const std::string& text) const;
  // The id is somewhere in the text.
  [[nodiscard]] NameMatch within(std::string_view text) const;
  [[nodiscard]] NameMatch by_file_name(std::string_view name) const;

  [[nodiscard]] const Assignment& assignment() const { return assignment_; }

 private:
  const Assignment& assignment_;
  std::unordered_map<std::string, std::uint32_t> exact_;
  std::vector<std::vector<std::string>> id_tokens_;
};

// "q7b (1).jff.txt" gives "q7b (1)". Endings that could be part of an id, as in "2.1", stay.
std::string_view without_extensions(std::string_view name);

}  // namespace myhill
