#include "grader/cli/command.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/input/place.hpp"
#include "grader/report/output.hpp"
#include "grader/system/files.hpp"
#include "grader/system/parallel.hpp"
#include "grader/system/terminal.hpp"

namespace myhill {
namespace {

constexpr int unusable = 2;

std::string overview() {
  std::string text =
      "myhill grades exercises on regular languages, exactly.\n\nUsage: myhill COMMAND ...\n\n";
  for (const Command& command : commands())
    text += fmt::format("  {:11}{}\n", command.name, command.summary);
  return text +
         "\n`myhill COMMAND --help` describes a command, and `myhill --version` gives the "
         "version.\n";
}

int dispatch(const std::vector<std::string>& words) {
  if (words.empty()) throw UsageError("no command was given.\n\n" + overview());
  if (is_one_of(words[0], {"--help", "-h", "help", "--version"})) {
    print(words[0] == "--version" ? "myhill " MYHILL_VERSION "\n" : overview());
    return 0;
  }
  std::vector<std::string> names;
  for (const Command& command : commands()) {
    names.push_back(command.name);
    if (command.name != words[0]) continue;
    const std::optional<Arguments> arguments =
        parse_arguments(command, std::span(words).subspan(1));
    if (!arguments) return 0;
    if (arguments->values.contains("--encoding") && arguments->has("--encoding"))
      name_encoding(arguments->text("--encoding"));
    return command.run(*arguments);
  }
  throw UsageError(fmt::format("there is no command {}.{} See `myhill --help`.", quote(words[0]),
                               suggestion(words[0], names)));
}

}  // namespace

std::vector<Command> commands() {
  std::vector<Command> all{check_command(),     show_command(),      sheet_command(),
                           play_command(),      grade_command(),     verify_command(),
                           serve_command(),     site_command(),      bundle_command(),
                           init_command(),      convert_command(),   compare_command(),
                           languages_command(), autograde_command(), manual_command()};
  for (Command& command : all) {
    if (is_one_of(command.name, {"init", "languages", "autograde", "manual"})) continue;
    command.parameters.push_back(
        {"--encoding", Takes::one,
         "How to read text that is not UTF-8 and has no byte-order mark, such as windows-1252",
         "NAME"});
  }
  return all;
}

unsigned Arguments::number(const std::string& name, unsigned fallback, unsigned least,
                           unsigned most) const {
  if (!has(name)) return fallback;
  const auto value = parse_natural(text(name));
  if (!value || *value < least || *value > most)
    throw UsageError(fmt::format("{} must be a whole number from {} to {}.", name, least, most));
  return static_cast<unsigned>(*value);
}

Parameter exercise_parameter() {
  return {"EXERCISE", Takes::required_one, "A spec file, or FILE#id in an assignment"};
}

Parameter assignment_parameter() {
  return {"ASSIGNMENT", Takes::required_one,
          "An assignment file, an exercise file or a folder of them"};
}

Parameter platform_parameter() {
  return {
      "PLATFORM", Takes::required_one, "The course platform", "", {"gradescope", "prairielearn"}};
}

Parameter format_parameter(std::vector<std::string> formats) {
  return {"--format", Takes::one, "How to print the results (default: text)", "",
          std::move(formats)};
}

Parameter limit_parameter() {
  return {"--limit", Takes::many, "Change a limit, such as work=1000000000; may be repeated",
          "NAME=N"};
}

Parameter student_parameter() {
  return {"--student", Takes::one, "Whose variants to use (default: the first of each)", "ID"};
}

Parameter jobs_parameter() {
  return {"--jobs", Takes::one, "Threads to use (default: one per processor)", "N"};
}

unsigned jobs_from(const Arguments& arguments) {
  return arguments.number("--jobs", available_processors(), 1, 1024);
}

void print(std::string_view text) {
  Output output = Output::standard();
  output.write(text);
  output.close();
}

void warn(std::string_view text) {
  std::fputs(printable(fmt::format("myhill: {}\n", text)).c_str(), stderr);
}

Assignment with_warnings_shown(Assignment assignment) {
  // No excerpt is shown, as the reader may be a student and the line part of a key.
  for (const auto& exercise : assignment.exercises) {
    for (const SpecWarning& warning : exercise->warnings)
      warn(fmt::format("{}: {}", warning.place.label, warning.text));
  }
  return assignment;
}

const Exercise& variant_from(const Arguments& arguments, const Exercise& exercise) {
  const std::string student = arguments.text("--student");
  if (variant_count(exercise) > 1 && trim(student).empty())
    warn(fmt::format(
        "{} has {} variants, and this is the first. For a student's own, add --student ID.",
        exercise.id, variant_count(exercise)));
  return variant_for(exercise, student);
}

int run_program(const std::vector<std::string>& words) {
  survive_failed_writes();
  write_standard_output_in_large_blocks();
  try {
    return dispatch(words);
  } catch (const std::bad_alloc&) {
    warn("out of memory");
  } catch (const std::exception& error) {
    warn(error.what());
  }
  return unusable;
}

}  // namespace myhill
