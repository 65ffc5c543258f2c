// The second stage: one decision, from all the paths of a class and its roster, on whose each file
// is. Files that a platform has named are not part of it.
#pragma once

#include "grader/intake/layout/classify.hpp"

namespace myhill {

struct Layout {
  struct Student {
    enum class NamedBy : std::uint8_t { file, folder, argument };

    Identity who;
    NamedBy named_by;
    bool may_be_several = false;  // their files have names of their own, which may be students'
    std::string doubt{};          // about all their answers
  };

  static constexpr std::uint32_t nobody = UINT32_MAX;

  struct Seat {
    std::uint32_t student = nobody;
    std::uint32_t depth = 0;  // the part of the path that names them
    std::optional<Mention> exercise{};
    std::string also_named{};  // another student, whose name is further down the path
  };

  // The student of that name in that section, who is added if need be.
  std::uint32_t enter(std::string_view name, std::string_view written, const std::string& section,
                      Student::NamedBy named_by);
  [[nodiscard]] bool has_student(std::string_view name) const;

  std::vector<Student> students{};
  std::vector<Seat> seats{};            // for each file
  std::vector<std::string> patterns{};  // as --layout takes them, the commonest first
  bool is_stated = false;
  std::map<std::pair<std::string, std::string>, std::uint32_t> number_of{};
};

// Unless one is `stated` or alone explains the files, throws UsageError with `command` for each
// that might.
Layout choose_layout(const std::vector<std::string>& stated, std::span<const Classified> files,
                     const IntakeContext& context, const std::string& command);

// Throws UsageError for a pattern that is faulty, or if no file fits any.
Layout stated_layout(const std::vector<std::string>& patterns, std::span<const Classified> files,
                     const IntakeContext& context);

}  // namespace myhill
