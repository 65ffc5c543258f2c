#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/system/files.hpp"
#include "grader/web/static_site.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

// Whoever publishes the folder would publish that file too.
void refuse_keys_inside(const fs::path& folder, const std::vector<fs::path>& specs) {
  for (const fs::path& spec : specs) {
    if (*real_path(spec).lexically_relative(real_path(folder)).begin() != "..")
      throw UsageError(fmt::format(
          "{} holds {}, which has answer keys. Choose an --out that holds only the site.",
          folder.string(), spec.string()));
  }
}

int run_site(const Arguments& arguments) {
  const fs::path parts = find_site_parts();
  CompiledAssignment compiled =
      compile_assignment(arguments.text("ASSIGNMENT"), arguments.has("--hand-in"));
  compiled.assignment = with_warnings_shown(std::move(compiled.assignment));
  compiled.assignment.title = arguments.text("--title", compiled.assignment.title);
  const auto& exercises = compiled.assignment.exercises;
  const bool is_keyless = std::all_of(exercises.begin(), exercises.end(),
                                      [](const auto& each) { return each->keyless != nullptr; });
  const fs::path out = arguments.text("--out", "site");
  const std::vector<fs::path> inputs(compiled.assignment.files.begin(),
                                     compiled.assignment.files.end());
  refuse_keys_inside(out, inputs);
  StagedFolder folder(out, inputs, arguments.has("--force"));
  write_site(compiled, parts, folder);
  for (const std::string& remark : folder.commit()) warn(remark);
  print(printable(fmt::format(
      "wrote {}, with {}\n{}\n", (out / "index.html").string(),
      counted(exercises.size(), "exercise"),
      is_keyless ? "It holds no key, so it is safe to publish for graded work."
                 : "A determined student can recover the targets from it, so use it for practice, "
                   "not for marks.\nFor graded work, add --hand-in: that site holds no key.")));
  return 0;
}

}  // namespace

Command site_command() {
  return {"site",
          "Write the self-check page as a site that needs no server",
          {assignment_parameter(),
           {"--out", Takes::one, "The folder to write (default: site)", "DIR"},
           {"--title", Takes::one, "The site's heading (default: the assignment's title)", "TEXT"},
           {"--hand-in", Takes::nothing,
            "Take every exercise as \"feedback: none\", so that the site holds no key"},
           {"--force", Takes::nothing, "Replace files that myhill did not write"}},
          run_site};
}

}  // namespace myhill
