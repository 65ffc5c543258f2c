// Splits each path into what names an exercise and what could name a person. Where a path can be
// split in two ways, as 1/2.txt and a_q1_b.txt can, the rest of the class decides.
#pragma once

#include "grader/intake/layout/classify.hpp"

namespace myhill {

struct PathReading {
  struct Name {
    std::string_view written;   // such as "s001_hw3 (1)"
    std::string_view personal;  // "s001"
    std::uint32_t depth;        // which part of the path it is in
  };

  std::optional<Mention> exercise{};
  std::uint32_t exercise_depth = 0;
  std::vector<Name> names{};  // from the outside in, without the argument's folder
};

// Throws UsageError where the class does not decide.
std::vector<PathReading> read_paths(std::span<const Classified> files,
                                    const IntakeContext& context);

// The file's path as a --layout pattern, if the student is at `student`. Null means that the
// argument itself is the student's.
std::string pattern_of(const InputFile& file, const PathReading& reading,
                       const PathReading::Name* student);

[[noreturn]] void refuse_to_choose(const InputFile& example, const std::string& one,
                                   const std::string& other);

}  // namespace myhill
