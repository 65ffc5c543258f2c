#include "grader/system/loader.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/spec/assignment_reader.hpp"
#include "grader/system/files.hpp"
#include "grader/system/local_host.hpp"
#include "grader/system/spec_files.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

void read_folder(AssignmentReader& reader, const fs::path& folder) {
  const SpecFiles found = find_specs(folder);
  if (found.assignments.size() == 1 && fs::equivalent(found.assignments[0].parent_path(), folder))
    return reader.read_whole(open_file(found.assignments[0]));
  if (found.exercises.empty() && found.assignments.size() > 1)
    throw UsageError(fmt::format("{} holds several assignments. Name one, such as {}.",
                                 folder.string(), found.assignments[0].string()));
  if (found.exercises.empty())
    throw UsageError(fmt::format("{} holds no exercise files.", folder.string()));
  for (const fs::path& path : found.exercises) reader.read_one(open_file(path));
}

Assignment read_path(AssignmentReader& reader, const fs::path& path) {
  std::error_code unknown;
  if (fs::is_directory(path, unknown)) {
    read_folder(reader, path);
  } else {
    reader.read_whole(open_file(path));
  }
  return reader.finish(fs::absolute(path / "").lexically_normal().parent_path().stem().string());
}

}  // namespace

Assignment load_assignment(const fs::path& path, const LimitSettings& limits,
                           std::vector<SpecError>* problems) {
  AssignmentReader reader(local_host(), limits, problems);
  return read_path(reader, path);
}

CompiledAssignment compile_assignment(const fs::path& path, bool gives_no_feedback) {
  const LimitSettings limits;
  AssignmentReader reader(local_host(), limits, nullptr);
  CompiledAssignment compiled;
  if (gives_no_feedback) reader.give_no_feedback();
  reader.compile_into(compiled.exercises);
  compiled.assignment = read_path(reader, path);
  return compiled;
}

Assignment load_exercise(const std::string& reference, const LimitSettings& limits) {
  std::error_code unknown;
  const std::size_t hash =
      fs::exists(reference, unknown) ? std::string::npos : reference.rfind('#');
  Assignment assignment = load_assignment(reference.substr(0, hash), limits);
  if (hash != std::string::npos) {
    const Exercise* wanted = &assignment.exercise(reference.substr(hash + 1));
    std::erase_if(assignment.exercises, [&](const auto& each) { return each.get() != wanted; });
  } else if (assignment.exercises.size() > 1) {
    throw UsageError(fmt::format(
        "{0} has several exercises. Name one, as in {0}#{1}. The ids are: {2}", reference,
        assignment.exercises[0]->id, abridge(join(assignment.ids(), ", "), 200)));
  }
  return assignment;
}

}  // namespace myhill
