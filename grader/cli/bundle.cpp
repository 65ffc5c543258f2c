#include "grader/bundle/bundle.hpp"

#include <fmt/format.h>

#include "grader/cli/command.hpp"
#include "grader/grading/verify.hpp"
#include "grader/report/output.hpp"
#include "grader/system/files.hpp"
#include "grader/system/loader.hpp"

namespace myhill {
namespace {

int run_bundle(const Arguments& arguments) {
  const std::string platform = arguments.text("PLATFORM");
  const Assignment assignment = with_warnings_shown(load_assignment(arguments.text("ASSIGNMENT")));
  for (const auto& exercise : assignment.exercises) {
    for (const Finding& finding : verify_exercise(*exercise)) {
      if (finding.is_error)
        throw UsageError(fmt::format("{}: {}\nA bundle is made only from sound keys.",
                                     finding.place.label, finding.text));
    }
  }
  std::filesystem::path path = arguments.text("--out", ".");
  if (std::filesystem::is_directory(path)) path /= platform + ".zip";
  for (const std::string& input : assignment.files) {
    if (real_path(input) == real_path(path))
      throw UsageError(
          fmt::format("{} is part of the assignment. Choose another --out.", path.string()));
  }
  write_file_atomically(path, (platform == "gradescope" ? gradescope_bundle : prairielearn_bundle)(
                                  assignment, arguments.text("ASSIGNMENT")));
  print(
      printable(fmt::format("wrote {}\nIt holds the answer keys, so do not give it to students.\n",
                            path.lexically_normal().string())));
  return 0;
}

}  // namespace

Command bundle_command() {
  return {"bundle",
          "Write an autograder for Gradescope or PrairieLearn",
          {platform_parameter(),
           assignment_parameter(),
           {"--out", Takes::one, "Where to write the zip (default: PLATFORM.zip)", "PATH"}},
          run_bundle};
}

}  // namespace myhill
