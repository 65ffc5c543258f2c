// Commands describe their arguments as data. Parsing, help and shell completion all read it.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grader/exercise/exercise.hpp"

namespace myhill {

enum class Takes : std::uint8_t { nothing, one, required_one, many, one_or_more };

struct Parameter {
  std::string name;  // "--out", or "EXERCISE" for a positional one
  Takes takes;
  std::string help;
  std::string placeholder{};
  std::vector<std::string> choices{};
};

class Arguments {
 public:
  [[nodiscard]] bool has(const std::string& name) const { return !all(name).empty(); }
  [[nodiscard]] const std::vector<std::string>& all(const std::string& name) const {
    return values.at(name);
  }
  [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = "") const {
    return has(name) ? all(name).back() : fallback;
  }
  // Throws UsageError for anything but a whole number in the range.
  [[nodiscard]] unsigned number(const std::string& name, unsigned fallback, unsigned least,
                                unsigned most) const;

  std::map<std::string, std::vector<std::string>> values;
  std::vector<std::string> words;  // as they were given
};

struct Command {
  std::string name;
  std::string summary;
  std::vector<Parameter> parameters;
  int (*run)(const Arguments& arguments);  // returns the exit status
};

std::vector<Command> commands();

Command check_command();
Command grade_command();
Command verify_command();
Command show_command();
Command sheet_command();
Command languages_command();
Command play_command();
Command convert_command();
Command compare_command();
Command init_command();
Command serve_command();
Command site_command();
Command bundle_command();
Command autograde_command();
Command manual_command();

// Parameters that several commands take.
Parameter exercise_parameter();
Parameter assignment_parameter();
Parameter platform_parameter();
Parameter format_parameter(std::vector<std::string> formats = {"text", "json"});
Parameter student_parameter();
Parameter limit_parameter();
Parameter jobs_parameter();
unsigned jobs_from(const Arguments& arguments);

// Returns nothing after printing help. Throws UsageError.
std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words);

// Writes to standard output, and throws UsageError if that fails.
void print(std::string_view text);
void warn(std::string_view text);
// Passes the assignment on, after putting its warnings on standard error.
Assignment with_warnings_shown(Assignment assignment);
// The variant of --student. Without one it is the first, with a word of warning.
const Exercise& variant_from(const Arguments& arguments, const Exercise& exercise);

int run_program(const std::vector<std::string>& words);

}  // namespace myhill
