// Flattens folders and archives into one list of decoded files. Nothing is unpacked to disk, and no
// link is followed, so a submission cannot reach outside itself.
#pragma once

#include <filesystem>

#include "core/support/limits.hpp"
#include "grader/intake/submission.hpp"

namespace myhill {

struct InputFile {
  [[nodiscard]] const std::string& name() const { return parts.back(); }

  std::string shown;  // the path for messages
  std::vector<std::string>
      parts;  // from the argument's own name down; an archive counts as a folder
  std::string text{};

  bool is_empty_folder = false;
  std::shared_ptr<const Result> problem{};  // why there is no text
};

struct TreeOptions {
  const Limits& limits;
  std::vector<std::filesystem::path> excluded;  // the spec's own files, and the output folder
};

// In the order of the names. Throws UsageError if `path` itself cannot be opened.
std::vector<InputFile> read_tree(const std::filesystem::path& path, const TreeOptions& options,
                                 Register& notices);

void report_unused(Register& notices, const std::string& file, std::string_view reason,
                   const std::string& student = {});

}  // namespace myhill
