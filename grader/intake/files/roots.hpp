// Which of the paths in a call are to be read, and how much of each is its name.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace myhill {

struct Root {
  std::uint32_t argument;
  // After the shell has expanded a pattern, only these folders may tell one hw3.zip from another.
  std::filesystem::path above{};
};

// In the call's order. A file that it names twice, or along with its folder, is there once.
std::vector<Root> roots_of(const std::vector<std::string>& paths);

}  // namespace myhill
