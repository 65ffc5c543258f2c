#include "grader/bundle/bundle.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/bundle/runtime.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/handout/handout.hpp"
#include "grader/input/hash.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/report/autograder.hpp"
#include "grader/report/markup.hpp"
#include "grader/report/output.hpp"
#include "grader/system/embedded.hpp"

namespace myhill {
namespace {

// The same for the same exercise, so that a new bundle updates its questions.
std::string uuid_for(const std::string& name) {
  const std::string digits =
      fmt::format("{:016x}{:016x}", stable_hash(name), stable_hash("second half " + name));
  return fmt::format("{}-{}-4{}-8{}-{}", digits.substr(0, 8), digits.substr(8, 4),
                     digits.substr(13, 3), digits.substr(17, 3), digits.substr(20));
}

// A course's assignments share serverFilesCourse. The digits tell apart titles with the same
// letters.
std::string folder_for(const Assignment& assignment) {
  constexpr std::size_t longest = 40;
  std::string name = "myhill-";
  for (const char c : lower(without_accents(assignment.title)).substr(0, longest)) {
    const bool is_plain = (c >= 'a' && c <= 'z') || is_digit(c);
    if (is_plain || name.back() != '-') name += is_plain ? c : '-';
  }
  return fmt::format("{}{}{:06x}", name, name.back() == '-' ? "" : "-",
                     stable_hash(assignment.title) % 0x1000000);
}

void refuse_secret_scores(const Assignment& assignment) {
  for (const auto& exercise : assignment.exercises) {
    if (has_secret_score(*exercise))
      throw UsageError(fmt::format(
          "{} gives partial credit under \"feedback: verdict\". PrairieLearn shows each score, so "
          "over several attempts that gives the answer away. Either take out its partial credit, "
          "or allow one attempt in the assessment and add --single-attempt.",
          exercise->id));
  }
}

std::string question_info(const Assignment& assignment, const Exercise& exercise) {
  const std::string options =
      JsonObject()
          .text("image", "debian:12-slim")
          .text("entrypoint",
                fmt::format("/grade/serverFilesCourse/{}/run", folder_for(assignment)))
          .texts("serverFilesCourse", {folder_for(assignment)})
          .number("timeout", platform_timeout_seconds)
          .raw("environment", JsonObject().text("MYHILL_EXERCISE", exercise.id).str())
          .str();
  JsonObject info;
  info.text("uuid", uuid_for(assignment.title + "#" + exercise.id))
      .text("title", common_title(exercise))
      .text("topic", "Regular languages")
      .text("type", "v3")
      .flag("singleVariant", true)
      .text("gradingMethod", is_for_staff(exercise) ? "Manual" : "External");
  if (!is_for_staff(exercise)) info.raw("externalGradingOptions", options);
  return info.str() + "\n";
}

// Mustache would take a {{ in it for its own.
std::string question_text(const Exercise& exercise) {
  std::string html = handout::question_for_mathjax(exercise);
  // MathJax leaves <pre> alone.
  html += "<p>Write your answer in this form:</p>\n<pre>" +
          escape_markup(exercise.checker->answer_template()) + "</pre>\n";
  return replace_all(html, "{", "&#123;");
}

std::string question_page(const Exercise& exercise) {
  std::string question = exercise.variants != nullptr ? "" : question_text(exercise);
  for (std::size_t i = 0; exercise.variants != nullptr && i < exercise.variants->size(); ++i)
    question += fmt::format("{{{{#params.is_variant_{0}}}}}\n{1}{{{{/params.is_variant_{0}}}}}\n",
                            i, question_text(exercise.variants->at(i)));
  return fmt::format(
      "<pl-question-panel>\n{}<pl-file-editor "
      "file-name=\"answer.txt\"></pl-file-editor>\n{}</pl-question-panel>\n"
      "<pl-submission-panel>\n{}<pl-file-preview></pl-file-preview>\n</pl-submission-panel>\n",
      question,
      exercise.reason_points ? "<p>Your reason:</p>\n<pl-file-editor file-name=\"reason.txt\" "
                               "allow-blank=\"true\"></pl-file-editor>\n"
                             : "",
      is_for_staff(exercise) ? "" : "<pl-external-grader-results></pl-external-grader-results>\n");
}

std::string variant_script(const Variants& variants) {
  return replace_all(embedded("grader/bundle/files/server.py"), "SALT = 0\nVARIANTS = 1",
                     fmt::format("SALT = {}\nVARIANTS = {}", variants.salt(), variants.size()));
}

}  // namespace

std::string gradescope_bundle(const Assignment& assignment,
                              const std::filesystem::path& assignment_path,
                              const std::string& instructions) {
  ZipWriter zip;
  zip.add("README.txt", instructions);
  zip.add("setup.sh", embedded("grader/bundle/files/setup.sh"), true);
  zip.add("run_autograder", embedded("grader/bundle/files/run_autograder"), true);
  zip.add("assignment-path", add_runtime(zip, "", assignment, assignment_path) + "\n");
  return zip.finish();
}

std::string prairielearn_bundle(const Assignment& assignment,
                                const std::filesystem::path& assignment_path,
                                const std::string& instructions, bool is_single_attempt) {
  if (!is_single_attempt) refuse_secret_scores(assignment);
  const std::string name = folder_for(assignment);
  const std::string prefix = fmt::format("serverFilesCourse/{}/", name);
  ZipWriter zip;
  zip.add(prefix + "README.txt", instructions);
  const std::string script = replace_all(embedded("grader/bundle/files/run_prairielearn"),
                                         " OPTIONS", is_single_attempt ? " --single-attempt" : "");
  zip.add(prefix + "run", replace_all(script, "FOLDER", name), true);
  zip.add(prefix + "assignment-path", add_runtime(zip, prefix, assignment, assignment_path) + "\n");
  for (const auto& exercise : assignment.exercises) {
    const std::string folder =
        fmt::format("questions/{}/{}/", name, replace_all(safe_file_name(exercise->id), "~", "-"));
    zip.add(folder + "info.json", question_info(assignment, *exercise));
    zip.add(folder + "question.html", question_page(*exercise));
    if (exercise->variants != nullptr)
      zip.add(folder + "server.py", variant_script(*exercise->variants));
  }
  return zip.finish();
}

}  // namespace myhill
