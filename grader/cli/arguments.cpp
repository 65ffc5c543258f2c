#include <CLI/CLI.hpp>

#include "core/support/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// CLI11 takes "->" for an option, "++" for a terminator and "[a,b]" for a list, but they are
// answers.
constexpr char shield = '\x01';

std::string shielded(const std::string& word) {
  const std::size_t name = word.find_first_not_of('-');
  const bool option = word == "--" || (word.starts_with('-') && name <= 2 && is_letter(word[name]));
  return option || (!word.empty() && is_letter(word[0])) ? word : shield + word;
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words) {
  CLI::App app(command.summary, "myhill " + command.name);
  std::vector<CLI::Option*> options;
  for (const Parameter& parameter : command.parameters) {
    const bool flag = parameter.takes == Takes::nothing;
    CLI::Option* option = flag ? app.add_flag(parameter.name) : app.add_option(parameter.name);
    option->description(parameter.help);
    if (!flag)
      option->type_name(parameter.choices.empty() ? parameter.placeholder
                                                  : join(parameter.choices, "|"));
    if (parameter.takes == Takes::many || parameter.takes == Takes::one_or_more) option->take_all();
    if (parameter.takes == Takes::one_or_more) option->expected(1, -1)->allow_extra_args();
    option->required(parameter.takes == Takes::required_one ||
                     parameter.takes == Takes::one_or_more);
    options.push_back(option);
  }
  std::vector<std::string> reversed;
  std::transform(words.rbegin(), words.rend(), std::back_inserter(reversed), shielded);
  try {
    app.parse(reversed);
  } catch (const CLI::CallForHelp&) {
    print(app.help());
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw UsageError(replace_all(error.what(), std::string(1, shield), "") + "\nSee `myhill " +
                     command.name + " --help`.");
  }
  Arguments arguments{{}, {words.begin(), words.end()}};
  for (std::size_t i = 0; i < options.size(); ++i) {
    const Parameter& parameter = command.parameters[i];
    std::vector<std::string>& values = arguments.values[parameter.name] = options[i]->results();
    for (std::string& value : values) {
      if (value.starts_with(shield)) value.erase(0, 1);
      if (parameter.choices.empty() || holds(parameter.choices, value)) continue;
      throw UsageError(parameter.name + " cannot be " + quote(value) +
                       ". The choices are: " + join(parameter.choices, ", ") + ".");
    }
  }
  return arguments;
}

}  // namespace myhill
