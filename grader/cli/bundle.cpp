#include "grader/bundle/bundle.hpp"

#include <fmt/format.h>

#include "grader/bundle/instructions.hpp"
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
  const bool is_gradescope = platform == "gradescope";
  const std::string spec = arguments.text("ASSIGNMENT");
  const std::string instructions =
      is_gradescope ? gradescope_instructions(assignment) : prairielearn_instructions(assignment);
  write_file_atomically(path, is_gradescope
                                  ? gradescope_bundle(assignment, spec, instructions)
                                  : prairielearn_bundle(assignment, spec, instructions,
                                                        arguments.has("--single-attempt")));
  print(printable(
      fmt::format("wrote {}\nIt holds the answer keys, so do not give it to students.\n\n{}"
                  "\nThe zip has this list as README.txt.\n",
                  path.lexically_normal().string(), instructions)));
  return 0;
}

}  // namespace

Command bundle_command() {
  return {"bundle",
          "Write an autograder for Gradescope or PrairieLearn",
          {platform_parameter(),
           assignment_parameter(),
           {"--out", Takes::one, "Where to write the zip (default: PLATFORM.zip)", "PATH"},
           {"--single-attempt", Takes::nothing,
            "For PrairieLearn: students cannot try again once they have seen a score"}},
          run_bundle};
}

}  // namespace myhill
