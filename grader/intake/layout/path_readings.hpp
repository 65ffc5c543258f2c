// Splits each path into what names an exercise and what could name a person.
#pragma once

#include "grader/intake/layout/classify.hpp"

namespace myhill {

struct PathName {
  std::string_view written;  // such as "s001_hw3 (1)"
  std::string_view name;     // "s001"
  std::uint32_t depth;       // which part of the path it is in
  bool is_telling;           // it has more than words such as "work" or "final"
};

struct PathReading {
  std::vector<PathName> names{};  // from the outside in, after the argument's own
  std::optional<Mention> exercise{};
  std::uint32_t exercise_depth = 0;
  std::string_view across{};  // a name on the other side of the exercise, in the file's name
};

// Which comes first where a path can be read in two ways, as 1/2.txt and a_q1_b.txt can.
enum class First : std::uint8_t { student, exercise };

// One for each file. It is empty for clutter, and for a platform's.
std::vector<PathReading> read_paths(std::span<const Classified> files, First first,
                                    const IntakeContext& context);

// The name without the assignment's number, a version's or a date, unless the roster has it so.
std::string_view name_in(std::string_view written, const IntakeContext& context);

// "late", which may hold students and may be one.
bool is_for_late_work(std::string_view folder);

// The file's path as a --layout pattern. Without a student, the argument is the student.
std::string pattern_of(const InputFile& file, const PathReading& reading, const PathName* student);

}  // namespace myhill
