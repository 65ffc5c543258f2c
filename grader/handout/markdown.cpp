#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_writers.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/handout/handout.hpp"
#include "grader/handout/prose.hpp"
#include "grader/intake/submissions/place_syntax.hpp"
#include "grader/report/graphviz.hpp"

namespace myhill::handout {
namespace {

std::string markdown_of(std::string_view text) {
  const bool has_pairs = text.find_first_of("*$_") != text.find_last_of("*$_");
  std::string out;
  for (const char c : text) {
    if (holds(std::string_view(has_pairs ? "\\`<*$_" : "\\`<"), c)) out += '\\';
    out += c;
  }
  return out;
}

std::string fenced(std::string_view language, std::string_view text) {
  const std::string_view fence = has(text, "```") ? "~~~~" : "```";
  return fmt::format("{0}{1}\n{2}\n{0}\n\n", fence, language,
                     text.substr(0, text.find_last_not_of('\n') + 1));
}

std::string mermaid_label(std::string_view text) {
  std::string out = "\"";
  for (const char c : text)
    out += holds(std::string_view("\"#<>&`*_$\\"), c) ? fmt::format("#{};", int{c})
                                                      : std::string(1, c);
  return out + '"';
}

// GitHub, GitLab and most editors draw it.
std::string mermaid_of(const Machine& machine, const Alphabet& alphabet) {
  std::string text = "flowchart LR\n";
  for (State state = 0; state < machine.nfa.size(); ++state) {
    const std::size_t rings = machine.nfa.accepts_in(state) ? 3 : 2;
    text += fmt::format("  s{}{}{}{}\n", state, std::string(rings, '('),
                        mermaid_label(machine.names[state]), std::string(rings, ')'));
  }
  for (const State start : machine.nfa.starts)
    text += fmt::format("  start{0}[ ] --> s{0}\n  style start{0} fill:none,stroke:none\n", start);
  for (const auto& [ends, symbols] : arrows_of(machine.nfa))
    text += fmt::format("  s{} -->|{}| s{}\n", ends.first,
                        mermaid_label(arrow_label(symbols, alphabet)), ends.second);
  return text;
}

std::string markdown_of(const std::vector<Passage>& pieces, const Alphabet& alphabet) {
  std::string text;
  for (const Passage& piece : pieces) {
    switch (piece.is) {
      case Passage::Is::markdown:
        text += with_stars_escaped(trim(piece.text)) + "\n\n";
        break;
      case Passage::Is::option:
        text += fmt::format("{} {}\n\n", piece.label, with_stars_escaped(piece.text));
        break;
      case Passage::Is::notation:
        text += markdown_of(piece.text) + "\n\n";
        break;
      case Passage::Is::listing:
        text += fenced("text", piece.text);
        break;
      case Passage::Is::automaton:
        if (!piece.text.empty()) text += markdown_of(piece.text) + "\n\n";
        if (is_small_enough_to_draw(piece.machine))
          text += fenced("mermaid", mermaid_of(piece.machine, alphabet));
        text += fenced("text", write_table(with_plain_names(piece.machine), alphabet));
        break;
    }
  }
  return text;
}

std::string markdown_question(const Exercise& exercise) {
  const std::string title = exercise.title == exercise.id
                                ? ""
                                : ": " + with_stars_escaped(replace_all(exercise.title, "\n", " "));
  return printable(fmt::format("\n{}{}{} ({})\n\n{}", markdown_places.heading,
                               markdown_of(exercise.id), title, worth_of(exercise),
                               markdown_of(question_of(exercise), exercise.alphabet)));
}

std::string markdown_solutions(const Exercise& exercise) {
  std::vector<std::string> solutions;
  for (std::vector<Passage> solution : solutions_to(exercise)) {
    // As a student would type it.
    std::string typed;
    for (const Passage& piece : solution)
      typed += piece.is == Passage::Is::notation ? piece.text + "\n" : "";
    std::erase_if(solution, [](const Passage& piece) { return piece.is == Passage::Is::notation; });
    if (!typed.empty()) solution.push_back({Passage::Is::listing, typed});
    solutions.push_back(markdown_of(solution, exercise.alphabet));
  }
  return "**Solution**\n\n" + printable(solutions.empty() ? fmt::format("*{}*\n", no_solution)
                                                          : join(solutions, "*Or:*\n\n"));
}

}  // namespace

std::string as_markdown(const Handout& handout) {
  const Assignment& assignment = handout.assignment;
  std::string text =
      fmt::format("# {}{}\n\n{}{}\n", with_stars_escaped(replace_all(assignment.title, "\n", " ")),
                  handout.has_solutions ? ": solutions" : "",
                  handout.student.empty() && handout.has_solutions
                      ? ""
                      : fmt::format("Student: {}\n\n", markdown_of(one_line(handout.student))),
                  handout.worth());
  if (!assignment.instructions.empty())
    text += "\n" + with_stars_escaped(assignment.instructions) + "\n";
  if (!handout.has_solutions)
    text +=
        "\nWrite each answer inside its `answer` block, and hand in this file. The lines that "
        "begin\n"
        "with # show the answer's form, and may stay.\n";
  text = printable(text);
  text += "\n" + student_remark(handout.student, assignment, markdown_places);
  for (const Exercise* exercise : handout.exercises) {
    text += markdown_question(*exercise);
    text += handout.has_solutions ? markdown_solutions(*exercise)
                                  : place_for(*exercise, markdown_places, text);
  }
  return sealed(text + "\n", "<!-- ", " -->");
}

}  // namespace myhill::handout
