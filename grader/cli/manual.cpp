// The man page and shell completion, both made from the table of commands.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/cli/command.hpp"

namespace myhill {
namespace {

bool is_option(const Parameter& parameter) { return parameter.name.starts_with('-'); }

std::string roff(std::string_view text) { return replace_all(text, "-", "\\-"); }

std::string man_page() {
  std::string page = ".TH MYHILL 1 \"\" \"myhill " MYHILL_VERSION
                     "\"\n.SH NAME\nmyhill \\- grade exercises on regular languages\n.SH "
                     "SYNOPSIS\n.B myhill\n.I command\n[\\fIarguments\\fR]\n.SH COMMANDS\n";
  for (const Command& command : commands()) {
    page += ".SS \"myhill " + command.name;
    for (const Parameter& parameter : command.parameters) {
      if (!is_option(parameter))
        page += fmt::format(fmt::runtime(parameter.takes == Takes::one           ? " [{}]"
                                         : parameter.takes == Takes::one_or_more ? " {}..."
                                                                                 : " {}"),
                            parameter.name);
    }
    page += fmt::format("\"\n{}.\n", roff(command.summary));
    for (const Parameter& parameter : command.parameters) {
      page += fmt::format(
          ".TP\n\\fB{}\\fR {}\n{}\n", roff(parameter.name),
          parameter.choices.empty() ? parameter.placeholder : join(parameter.choices, "|"),
          roff(parameter.help));
    }
  }
  return page +
         ".SH EXIT STATUS\n0 for success. 1 if check, verify, compare or play finds against "
         "you.\n2 if the call, a file that it names or the spec is unusable.\n"
         ".SH ENVIRONMENT\n.TP\n.B NO_COLOR\nTurns colour off.\n.TP\n.BR MYHILL_Z3 \", \" "
         "MYHILL_DOT\nThe paths of z3 and of Graphviz's dot, if not those on PATH.\n"
         ".TP\n.B MYHILL_SITE_PARTS\nThe folder that holds engine.js, for site, if not the "
         "installed one.\n"
         ".SH SEE ALSO\nThe manual in share/doc/myhill, and the exercises in share/myhill.\n";
}

std::string bash_completion() {
  std::string cases;
  std::vector<std::string> names;
  for (const Command& command : commands()) {
    names.push_back(command.name);
    std::vector<std::string> options{"--help"};
    for (const Parameter& parameter : command.parameters) {
      if (is_option(parameter)) options.push_back(parameter.name);
      if (!parameter.choices.empty())
        cases += fmt::format("    '{} {} '*) words='{}' ;;\n", command.name,
                             is_option(parameter) ? parameter.name : command.name,
                             join(parameter.choices, " "));
    }
    cases += fmt::format("    '{} '*' -'*) words='{}' ;;\n", command.name, join(options, " "));
  }
  return fmt::format(
      "_myhill() {{\n  local words='' current=${{COMP_WORDS[COMP_CWORD]}}\n  case "
      "\"${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}} $current\" in\n{}  esac\n"
      "  [ \"$COMP_CWORD\" -gt 1 ] || words='{}'\n  COMPREPLY=($(compgen -W \"$words\" -- "
      "\"$current\"))\n}}\ncomplete -o default -F _myhill myhill\n",
      cases, join(names, " "));
}

int run_manual(const Arguments& arguments) {
  const std::string form = arguments.text("FORM");
  print(form == "man" ? man_page()
                      : (form == "zsh" ? "autoload -U +X bashcompinit && bashcompinit\n" : "") +
                            bash_completion());
  return 0;
}

}  // namespace

Command manual_command() {
  return {"manual",
          "Print the man page, or completion for a shell",
          {{"FORM", Takes::required_one, "Which of them", "", {"man", "bash", "zsh"}}},
          run_manual};
}

}  // namespace myhill
