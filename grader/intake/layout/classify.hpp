// The first stage: what each file is, from its own name and text. Nothing later looks at a text to
// decide whose it is.
#pragma once

#include "grader/intake/platforms/platforms.hpp"
#include "grader/intake/register/context.hpp"
#include "grader/intake/submissions/sections.hpp"

namespace myhill {

struct Classified {
  enum class Role : std::uint8_t {
    nothing,         // clutter, or myhill's own output
    work,            // one student's, if anyone's
    document,        // one student's YAML or JSON
    class_document,  // one that names several students
    sheet
  };

  // As the student named it.
  [[nodiscard]] std::string_view name() const {
    return platform && platform->depth + 1 == file->parts.size() ? platform->name : file->name();
  }
  [[nodiscard]] bool is_cut() const { return sections && !sections->answers.empty(); }
  [[nodiscard]] bool names_its_students() const {
    return role == Role::class_document || role == Role::sheet;
  }

  const InputFile* file;
  Role role = Role::work;
  std::unique_ptr<PlatformFile> platform{};
  std::vector<Mention> mentions{};  // in its name
  std::unique_ptr<Sections> sections{};
  std::string claim{};  // a document's `student`
};

struct Classification {
  std::vector<Classified> files;
  std::vector<std::string> platforms{};  // whose downloads they are
};

// By the file's name, or else by the name of a folder below `depth`.
std::optional<Mention> exercise_below(const Classified& each, std::size_t depth,
                                      const ExerciseMatcher& matcher);

// Turns HTML into a page on the way. With a `layout`, only the platforms that it names are tried.
Classification classify(std::span<InputFile> files, const std::vector<std::string>& layout,
                        const IntakeContext& context);

}  // namespace myhill
