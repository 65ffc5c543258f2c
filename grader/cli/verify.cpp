#include <fmt/format.h>

#include "grader/cli/command.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/verification.hpp"
#include "grader/system/terminal.hpp"

namespace myhill {
namespace {

int run_verify(const Arguments& arguments) {
  const Verification verification =
      verify_paths(arguments.all("PATH"), arguments.all("--limit"), jobs_from(arguments));
  for (const auto& path : verification.skipped)
    warn(fmt::format("skipped {}, which is not a spec", path.string()));
  const std::string format = arguments.text("--format");
  print(format == "json"     ? verification_json(verification)
        : format == "junit"  ? verification_junit(verification)
        : format == "github" ? verification_github(verification)
                             : verification_text(verification, wants_colour()));
  return verification.count(true) > 0 ||
                 (arguments.has("--strict") && verification.count(false) > 0)
             ? 1
             : 0;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check specs and their answer keys",
          {{"PATH", Takes::one_or_more, "Spec files, or folders to search"},
           format_parameter({"text", "json", "junit", "github"}),
           {"--strict", Takes::nothing, "Fail on warnings too"},
           jobs_parameter(),
           limit_parameter()},
          run_verify};
}

}  // namespace myhill
