// The file in which an instructor's marks and comments are kept, so that they survive a regrade.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace myhill {

// As written. What is left out is empty.
struct OverrideEntry {
  std::string place, student, exercise, score, comment;
  std::string fingerprint;  // of the answer that it was given for
};

// Reads YAML, JSON or CSV. Throws UsageError.
std::vector<OverrideEntry> read_overrides(const std::filesystem::path& path);

}  // namespace myhill
