// Checks specs against their own answer keys.
#pragma once

#include <filesystem>

#include "grader/exercise/exercise.hpp"
#include "grader/spec/limit_settings.hpp"

namespace myhill {

struct Finding {
  bool is_error;  // otherwise a warning, which does not fail the run
  std::string_view code;
  std::string text;
  Place place;
};

// An exercise, or a spec that could not be read.
struct Verified {
  [[nodiscard]] bool is_sound() const;

  std::string file;
  std::string id;  // empty for a spec that could not be read
  std::vector<Finding> findings;
};

struct Verification {
  [[nodiscard]] std::size_t count(bool errors) const;

  std::vector<Verified> items;
  std::vector<std::filesystem::path> skipped;  // YAML or JSON files that are not specs
};

std::vector<Finding> verify_exercise(const Exercise& exercise);

// Throws UsageError if a path does not exist, or if there is no spec at all.
Verification verify_paths(const std::vector<std::string>& paths, const LimitSettings& limits,
                          unsigned jobs);

}  // namespace myhill
