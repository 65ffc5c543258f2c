// Tells from a file's path whose it is, in the downloads of Canvas, Moodle and Gradescope.
#pragma once

#include <map>
#include <optional>

#include "grader/intake/tree.hpp"

namespace myhill {

struct PlatformFile {
  std::vector<Identity> owners;    // several for a group
  std::vector<std::string> parts;  // the path as the student named it
};

class Platforms {
 public:
  // Finds Gradescope's index among the files.
  explicit Platforms(const std::vector<InputFile>& files);

  [[nodiscard]] std::optional<PlatformFile> recognise(const InputFile& file) const;
  [[nodiscard]] static bool is_index(const InputFile& file) {
    return file.name() == "submission_metadata.yml";
  }
  // Everyone in Gradescope's index, including those whose folder is missing.
  [[nodiscard]] const std::map<std::string, std::vector<Identity>>& indexed() const {
    return submitters_;
  }

 private:
  std::map<std::string, std::vector<Identity>> submitters_;
};

// The aliases under which a platform's own id is kept.
inline constexpr std::string_view canvas_alias = "canvas:";
inline constexpr std::string_view moodle_alias = "moodle:";

}  // namespace myhill
