// Puts an instructor's marks and comments on the results that they were given for.
#pragma once

#include <map>

#include "grader/grading/batch.hpp"
#include "grader/grading/override_file.hpp"

namespace myhill {

class Overrides {
 public:
  struct Override {
    OverrideEntry entry;
    const Exercise* exercise;
    std::optional<double> score;
    const Submission* student = nullptr;  // null if the class has no such student
  };

  Overrides() = default;
  // Throws UsageError for a faulty entry. One whose student is not in the class becomes a notice.
  Overrides(const std::filesystem::path& path, const Assignment& assignment, ClassInput& input);

  // One that was given for another answer becomes a notice.
  void apply(std::span<MarkedStudent> students, std::vector<Notice>& notices) const;
  // A group's is there once for each member.
  [[nodiscard]] const std::vector<Override>& all() const { return all_; }

 private:
  bool add(Override change, const Submission& student);

  std::string file_;
  std::vector<Override> all_;
  std::map<std::pair<const Submission*, const Exercise*>, std::size_t> position_of_;
};

}  // namespace myhill
