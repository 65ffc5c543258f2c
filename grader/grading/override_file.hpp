// The file in which an instructor's marks and comments are kept, so that they survive a regrade.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "grader/exercise/field.hpp"
#include "grader/grading/marks.hpp"

namespace myhill {

inline constexpr std::string_view everyone = "*";

// As written. What is left out is empty.
struct OverrideEntry {
  // All but the comment, in words: "0.5", "excused". Entries agree if this is equal or empty.
  [[nodiscard]] std::string value() const;
  // By which other entries replace it: its id, or else a hash of what it says.
  [[nodiscard]] std::string name() const;

  std::string place, student, exercise, score, comment;
  // What it was given for: the answer, and the exercise's key and points.
  std::string fingerprint{}, key{};
  std::optional<double> points{};
  Part part = Part::whole;
  std::optional<std::vector<std::string>> rubric{};  // the items that are ticked
  double extra = 0;                                  // on top of those
  bool is_excused = false;
  std::string adjust{};
  // An entry without a student sets what a rubric's item is worth. `points` is what the spec said.
  std::string item{};
  std::optional<double> worth{};
  std::uint64_t position = 0;  // of an item that the spec does not have

  std::string group{};         // the id of the team as whose member the student has it
  bool is_together = false;    // it was given to several answers at once, in the report
  bool unless_marked = false;  // it gives way to any other score
  bool is_removal = false;     // it takes away the mark that a folder keeps
  // An entry from the report has an id, and replaces only those that its marker had seen.
  std::string by{}, id{};
  std::vector<std::string> replaces{};
};

struct OverrideFile {
  std::vector<OverrideEntry> entries;
  std::string path{};
  std::string title{};  // of the assignment, if the file names it
  // The report's names for the downloads that are in it, so that a browser can forget those.
  std::vector<std::string> downloads{};
};

// Reads YAML, JSON or CSV. Throws UsageError.
OverrideFile read_overrides(const std::filesystem::path& path);
// The items of a list. Throws UsageError.
std::vector<OverrideEntry> override_entries(const Field& list);
// One item of that list.
std::string override_json(const OverrideEntry& entry);
// s001, q1: 0.5 "Handed in on paper."
std::string override_in_words(const OverrideEntry& entry);
// "-2" or "-10%".
std::optional<Adjustment> parse_adjustment(std::string_view text);

}  // namespace myhill
