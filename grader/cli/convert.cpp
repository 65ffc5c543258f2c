#include <fmt/format.h>

#include "core/automata/construction.hpp"
#include "core/automata/dfa.hpp"
#include "core/regex/from_automaton.hpp"
#include "core/regex/thompson.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_writers.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/step_writers.hpp"
#include "grader/cli/loose_input.hpp"
#include "grader/input/place.hpp"
#include "grader/report/graphviz.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

std::string as_comment(const std::string& text) {
  return "# " + replace_all(trim(text), "\n", "\n# ") + "\n";
}

class Converter {
 public:
  explicit Converter(const Arguments& arguments)
      : input_(read_loose_input(arguments, {"INPUT"})),
        source_(input_.descriptions[0]),
        alphabet_(input_.alphabet),
        budget_(input_.limits.work),
        format_(arguments.text("--format", "table")),
        steps_(arguments.has("--steps")),
        by_paths_(arguments.text("--method") == "paths") {
    if (format_ == "text") format_ = "table";
    if (steps_ && format_ != "table")
      throw UsageError("--steps are written as text, so they cannot have another --format.");
  }

  std::string to(const std::string& goal) {
    if (goal == "regex") return regex();
    if (goal == "nfa") return written(nfa());
    if (goal == "dfa")
      return steps_
                 ? worked_subsets()
                 : written(with_numbered_states(determinize(input_.automata[0], budget_).to_nfa()));
    return (steps_ ? worked_merges() : "") +
           written(with_numbered_states(minimal_dfa(input_.automata[0], budget_).to_nfa()));
  }

 private:
  Machine nfa() {
    return source_.machine
               ? with_plain_names(*source_.machine)
               : with_numbered_states(thompson(source_.regex->regex(), alphabet_.size(), budget_));
  }

  std::string worked_subsets() {
    const Machine given = nfa();
    return (source_.machine ? ""
                            : as_comment("The regex's ε-NFA:\n" + write_table(given, alphabet_))) +
           write_table(carry_out(subset_construction(given), false, budget_).machine, alphabet_);
  }

  std::string worked_merges() {
    const Machine given = nfa();
    const Machine subsets = carry_out(subset_construction(given), false, budget_).machine;
    Dfa dfa{alphabet_.size(), {}, subsets.nfa.accepting};
    for (const Edge& edge : subsets.nfa.edges) dfa.table.push_back(edge.to);
    const std::vector<State> class_of = equivalence_classes(dfa, budget_);
    // Both automata are numbered breadth-first, so classes come up in the minimal DFA's order.
    std::vector<std::vector<std::string>> members;
    std::map<State, std::size_t> number;
    for (State state = 0; state < dfa.size(); ++state) {
      if (number.try_emplace(class_of[state], members.size()).second) members.emplace_back();
      members[number[class_of[state]]].push_back(subsets.names[state]);
    }
    std::string text = "The reachable subsets:\n" + write_table(subsets, alphabet_) +
                       "Those that accept the same words become one state:\n";
    for (std::size_t i = 0; i < members.size(); ++i)
      text += fmt::format("q{} = {}\n", i, join(members[i], " "));
    return as_comment(text);
  }

  std::string regex() {
    if (steps_ && !source_.machine)
      throw UsageError("this is a regex already, so there are no steps.");
    if (steps_) return (by_paths_ ? worked_paths : worked_elimination)(nfa(), alphabet_, budget_);
    RegexBuilder builder;
    const Regex& result =
        builder.rooted_at(source_.regex ? builder.adopt(source_.regex->regex())
                                        : Gnfa(input_.automata[0], builder).finish(budget_));
    if (format_ == "jflap") return write_jflap(result, alphabet_, budget_);
    if (format_ != "table")
      throw UsageError("a regex can be written as text or for JFLAP. To draw it, use --to nfa.");
    std::string text = to_text(result, alphabet_, budget_.left() / 16);
    budget_.spend(16 * text.size());
    return text + "\n";
  }

  [[nodiscard]] std::string written(const Machine& machine) const {
    if (format_ == "jflap") return write_jflap(machine, alphabet_);
    if (format_ == "dot") return write_dot(machine, alphabet_);
    if (format_ == "tikz") return write_tikz(machine, alphabet_);
    if (format_ == "table") return write_table(machine, alphabet_);
    if (auto picture = draw_svg(machine, alphabet_)) return std::move(*picture);
    throw UsageError(
        "drawing needs Graphviz's dot, and at most 60 states and 150 arrows. --format dot has no "
        "such limit.");
  }

  LooseInput input_;
  const Description& source_;
  const Alphabet& alphabet_;
  Budget budget_;
  std::string format_;
  bool steps_, by_paths_;
};

int run_convert(const Arguments& arguments) {
  print(printable(Converter(arguments).to(arguments.text("--to"))));
  return 0;
}

}  // namespace

Command convert_command() {
  return {
      "convert", "Turn a regex or automaton into another, or draw it",
      with_loose_input_parameters(
          {{"INPUT", Takes::required_one,
            "A regex or automaton, a file that holds one, or - for standard input"},
           {"--to", Takes::required_one, "What to make", "", {"regex", "nfa", "dfa", "minimal"}},
           format_parameter({"text", "table", "jflap", "dot", "tikz", "svg"}),
           {"--steps", Takes::nothing, "Print the worked construction"},
           {"--method",
            Takes::one,
            "Which steps lead to a regex (default: elimination)",
            "",
            {"elimination", "paths"}}}),
      run_convert};
}

}  // namespace myhill
