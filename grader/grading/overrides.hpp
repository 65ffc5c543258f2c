// An instructor's marks and comments, kept in a file of their own so that they survive a regrade.
#pragma once

#include <filesystem>
#include <map>

#include "grader/grading/batch.hpp"

namespace myhill {

class Overrides {
 public:
  // Reads YAML, JSON or CSV. Throws UsageError for a faulty entry. One whose student is not in the
  // class becomes a notice.
  Overrides(const std::filesystem::path& path, const Assignment& assignment, ClassInput& input);

  void apply(std::span<MarkedStudent> students) const;

 private:
  struct Override {
    std::optional<double> score;
    std::string comment;
  };

  // By student and exercise.
  std::map<std::pair<const Submission*, const Exercise*>, Override> entries_;
};

}  // namespace myhill
