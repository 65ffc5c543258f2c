#include "grader/intake/intake.hpp"

#include <fmt/core.h>

#include <map>

#include "core/support/text.hpp"
#include "grader/intake/folders.hpp"
#include "grader/intake/platforms.hpp"
#include "grader/intake/student_files.hpp"

namespace myhill {
namespace {

// A lone name like s001_2030_01_q1.txt only looks like Canvas's. In a real download most files do.
bool is_platform_download(const std::vector<InputFile>& files, const Platforms& platforms) {
  std::size_t recognised = 0;
  std::size_t others = 0;
  for (const InputFile& file : files) {
    if (!file.is_empty_folder && !Platforms::is_index(file))
      ++(platforms.recognise(file) ? recognised : others);
  }
  return recognised >= others || !platforms.indexed().empty();
}

// Returns the files that no platform accounts for.
std::vector<const InputFile*> read_platform_files(const std::vector<InputFile>& files,
                                                  const IntakeContext& context) {
  const Platforms platforms(files);
  const bool download = is_platform_download(files, platforms);
  std::map<std::string, std::pair<Identity, std::vector<OwnedFile>>> students;
  for (const auto& [folder, people] : platforms.indexed()) {
    for (const Identity& person : people) students[person.student].first = person;
  }
  std::vector<const InputFile*> rest;
  for (const InputFile& file : files) {
    if (const auto found = download ? platforms.recognise(file) : std::nullopt) {
      for (const Identity& owner : found->owners) {
        students[owner.student].first = owner;
        students[owner.student].second.push_back({&file, found->parts});
      }
    } else if (!Platforms::is_index(file) || platforms.indexed().empty()) {
      rest.push_back(&file);
    }
  }
  if (!students.empty())
    std::erase_if(rest, [](const InputFile* file) { return file->is_empty_folder; });
  for (const auto& [id, student] : students) {
    read_student_files(student.second, {student.first, true},
                       student.second.empty() ? id : student.second[0].file->shown, context);
  }
  return rest;
}

}  // namespace

ClassInput read_class(const Assignment& assignment, const std::vector<std::string>& paths,
                      const IntakeOptions& options) {
  Register class_register;
  const ExerciseMatcher matcher(assignment);
  const IntakeContext context{matcher, assignment.limits, class_register, options.jobs};
  TreeOptions tree_options{assignment.limits, {assignment.files.begin(), assignment.files.end()}};
  tree_options.excluded.insert(tree_options.excluded.end(), options.excluded.begin(),
                               options.excluded.end());
  std::vector<std::vector<InputFile>> trees;
  trees.reserve(paths.size());
  for (const std::string& path : paths)
    trees.push_back(read_tree(path, tree_options, class_register));
  for (const std::vector<InputFile>& tree : trees)
    read_folders(read_platform_files(tree, context), paths.size() == 1, options.sheet, context);
  ClassInput input = class_register.finish();
  if (input.submissions.empty())
    input.notices.push_back({"no-submissions", fmt::format("no submissions were found in {}.",
                                                           abridge(join(paths, ", "), 200))});
  return input;
}

ClassInput read_one_student(const Assignment& assignment, const std::filesystem::path& path,
                            const std::string& student) {
  Register class_register;
  const ExerciseMatcher matcher(assignment);
  const std::vector<InputFile> files =
      read_tree(path, {assignment.limits, {assignment.files.begin(), assignment.files.end()}},
                class_register);
  std::vector<OwnedFile> owned;
  owned.reserve(files.size());
  for (const InputFile& file : files)
    owned.push_back(
        {&file, {file.parts.begin() + (file.parts.size() > 1 ? 1 : 0), file.parts.end()}});
  read_student_files(owned, {{student}, true}, path.string(),
                     {matcher, assignment.limits, class_register, 1});
  return class_register.finish();
}

}  // namespace myhill
