// Finds the students and the exercise that an override means.
#pragma once

#include <map>

#include "grader/exercise/exercise.hpp"
#include "grader/intake/names/people.hpp"

namespace myhill {

class Addressees {
 public:
  struct Found {
    std::vector<const Submission*> students;  // none unless the id is one student's or a group's
    bool is_group = false;
  };

  Addressees(const Assignment& assignment, const std::vector<Submission>& submissions);

  [[nodiscard]] Found students_called(const std::string& id) const;
  // Its position in the assignment.
  [[nodiscard]] std::optional<std::size_t> exercise_called(std::string_view id) const;

 private:
  const std::vector<Submission>& submissions_;
  People people_;
  std::unordered_map<std::string_view, const Submission*> by_id_;
  std::multimap<std::string, const Submission*> by_group_;
  std::map<std::string, std::size_t> exercises_;
};

}  // namespace myhill
