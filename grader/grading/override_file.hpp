// The file in which an instructor's marks and comments are kept, so that they survive a regrade.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/exercise/field.hpp"

namespace myhill {

// As written. What is left out is empty.
struct OverrideEntry {
  std::string place, student, exercise, score, comment;
  // What it was given for: the answer, and the exercise's key and points.
  std::string fingerprint{}, key{};
  std::optional<double> points{};
  std::string group{};         // the id of the team as whose member the student has it
  bool is_together = false;    // it was given to several answers at once, in the report
  bool unless_marked = false;  // it gives way to a score that the folder keeps
  bool is_removal = false;     // it takes away the mark that a folder keeps
};

struct OverrideFile {
  std::vector<OverrideEntry> entries;
  std::string path{};
  std::string title{};  // of the assignment, if the file names it
};

// Reads YAML, JSON or CSV. Throws UsageError.
OverrideFile read_overrides(const std::filesystem::path& path);
// The items of a list. Throws UsageError.
std::vector<OverrideEntry> override_entries(const Field& list);
// One item of that list.
std::string override_json(const OverrideEntry& entry);
// s001, q1: 0.5 "Handed in on paper."
std::string override_in_words(const OverrideEntry& entry);

}  // namespace myhill
