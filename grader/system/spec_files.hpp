// Tells a folder's specs from its other YAML and JSON files.
#pragma once

#include <filesystem>
#include <vector>

namespace myhill {

struct SpecFiles {
  std::vector<std::filesystem::path> assignments;
  std::vector<std::filesystem::path> exercises;
  std::vector<std::filesystem::path> others;  // YAML or JSON that is neither
};

// Searches below the folder, leaving out submissions and hidden folders.
SpecFiles find_specs(const std::filesystem::path& folder);

}  // namespace myhill
