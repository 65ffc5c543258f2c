#include "grader/system/loader.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/spec/assignment_reader.hpp"
#include "grader/system/files.hpp"
#include "grader/system/local_host.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

bool has_top_key(std::string_view text, std::string_view key) {
  if (trim(text).starts_with('{'))
    return has(text, fmt::format("\"{}\"", key)) || has(text, fmt::format("{}:", key));
  const std::vector<std::string_view> lines = split(text, '\n');
  return std::any_of(lines.begin(), lines.end(), [&](std::string_view line) {
    return lower(line.substr(0, key.size() + 1)) == fmt::format("{}:", key);
  });
}

void read_folder(AssignmentReader& reader, const fs::path& folder) {
  const SpecFiles found = find_specs(folder);
  if (found.assignments.size() == 1 && fs::equivalent(found.assignments[0].parent_path(), folder))
    return reader.read_whole(open_file(found.assignments[0]));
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

CompiledAssignment compile_assignment(const fs::path& path) {
  const LimitSettings limits;
  AssignmentReader reader(local_host(), limits, nullptr);
  CompiledAssignment compiled;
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

SpecFiles find_specs(const fs::path& folder) {
  std::vector<fs::path> paths;
  for (auto entry = fs::recursive_directory_iterator(folder);
       entry != fs::recursive_directory_iterator(); ++entry) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file() &&
               is_one_of(extension_of(entry->path().string()), {"yaml", "yml", "json"})) {
      paths.push_back(entry->path());
    }
  }
  std::sort(paths.begin(), paths.end());
  SpecFiles found;
  for (const fs::path& path : paths) {
    // Told from the text, so that a spec too broken to parse is still found and reported.
    std::string text = "kind:";
    try {
      text = read_text(path);
    } catch (const UsageError&) {
      // Loading it will give the cause.
    }
    const auto has_any = [&](std::initializer_list<std::string_view> keys) {
      return std::any_of(keys.begin(), keys.end(),
                         [&](std::string_view key) { return has_top_key(text, key); });
    };
    if (has_any({"answers", "student", "overrides", "results", "$id"})) continue;
    if (has_any({"exercises", "defaults"})) {
      found.assignments.push_back(path);
    } else {
      (has_any({"kind", "language", "alphabet", "prompt", "solutions"}) ? found.exercises
                                                                        : found.others)
          .push_back(path);
    }
  }
  return found;
}

}  // namespace myhill
