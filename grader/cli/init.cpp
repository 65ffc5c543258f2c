#include <fmt/format.h>

#include "grader/cli/command.hpp"
#include "grader/report/output.hpp"
#include "grader/system/embedded.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

int run_init(const Arguments& arguments) {
  const std::filesystem::path folder = arguments.text("FOLDER", ".");
  std::vector<std::pair<std::string, std::string>> files{
      {"assignment.yaml", "exercises/starter/assignment.yaml"},
      {"submissions/s001.yaml", "exercises/starter/submissions/s001.yaml"}};
  if (arguments.text("--ci") == "gitlab") {
    files.emplace_back(".gitlab-ci.yml", "ci/templates/gitlab-ci.yml");
  } else {
    files.emplace_back(".github/workflows/myhill.yml", "ci/templates/github-actions.yml");
    files.emplace_back(".github/workflows/site.yml", "ci/templates/github-pages.yml");
  }
  for (const char* schema : {"assignment", "exercise"})
    files.emplace_back(fmt::format(".myhill/{}.schema.json", schema),
                       fmt::format("submissions-schema/v1/{}.schema.json", schema));
  for (const auto& file : files) {
    if (std::filesystem::exists(std::filesystem::symlink_status(folder / file.first)))
      throw UsageError(fmt::format("{} exists already, so nothing was written.",
                                   (folder / file.first).string()));
  }
  for (const auto& [name, source] : files) {
    std::filesystem::create_directories((folder / name).parent_path());
    std::string text(embedded(source));
    // The starter's first line points editors at the schema, which now lies beside it.
    if (name == "assignment.yaml")
      text.replace(0, text.find('\n'),
                   "# yaml-language-server: $schema=.myhill/assignment.schema.json");
    write_file_atomically(folder / name, text);
    print(fmt::format("wrote {}\n", (folder / name).string()));
  }
  print(
      "\nIn that folder, try:\n  myhill verify .\n  myhill grade assignment.yaml submissions --out "
      "reports\n  myhill site assignment.yaml --out site\n\nOnce Pages is on, CI publishes that "
      "site. It is for practice, as a determined student can recover its targets.\n");
  return 0;
}

}  // namespace

Command init_command() {
  return {
      "init",
      "Write a starter assignment with its CI workflows",
      {{"FOLDER", Takes::one, "Where to write it (default: here)"},
       {"--ci", Takes::one, "Which CI to write for (default: github)", "", {"github", "gitlab"}}},
      run_init};
}

}  // namespace myhill
