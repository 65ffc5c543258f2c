#include "grader/handout/handout.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/choices.hpp"
#include "grader/exercise/question.hpp"
#include "grader/intake/submissions/place_syntax.hpp"
#include "grader/report/feedback.hpp"
#include "grader/spec/model_solutions.hpp"

namespace myhill::handout {
namespace {

void add_lines(std::vector<Passage>& pieces, std::string_view text) {
  const std::string unwrapped = replace_all(text, ",\n", ", ");
  for (const std::string_view line : split(unwrapped, '\n')) {
    if (!trim(line).empty()) pieces.push_back({Passage::Is::notation, std::string(trim(line))});
  }
}

void add_options(std::vector<Passage>& pieces, const std::vector<std::string>& options,
                 const std::vector<std::size_t>& positions) {
  for (const std::size_t at : positions)
    pieces.push_back({Passage::Is::option, options[at], option_label(at)});
}

// {word: a^p b^p, i: 2} as a line for each entry.
std::string unfolded(const std::string& text) {
  try {
    const Value map = text.starts_with('{') ? parse_yaml(text) : Value{};
    std::string lines;
    for (const Value& entry : map.items) {
      if (entry.is_nothing()) return text;
      lines += fmt::format("{}: {}\n", replace_all(entry.key, "_", " "),
                           replace_all(entry.flattened(), "\"", ""));
    }
    return lines.empty() ? text : lines;
  } catch (const std::runtime_error&) {
    return text;
  }
}

std::vector<Passage> passages_of(const std::string& solution, const Exercise& exercise) {
  std::vector<Passage> pieces;
  const std::shared_ptr<const Preview> preview = preview_of_automaton(exercise, solution);
  if (preview && preview->drawing) {
    pieces.push_back({.is = Passage::Is::automaton, .machine = *preview->drawing});
    if (!exercise.reason_points) return pieces;
  }
  const std::vector<std::string_view> lines = split(solution, '\n');
  const bool is_aligned =
      lines.size() > 2 && std::any_of(lines.begin(), lines.end(),
                                      [](std::string_view line) { return has(trim(line), "  "); });
  if (exercise.checker->editor().is == Editor::Is::prose || has(solution, "$") ||
      (!is_aligned && !solution.starts_with('{') && lines[0].size() > 60 &&
       is_prose(lines[0], exercise.alphabet))) {
    pieces.push_back({Passage::Is::markdown, solution});
  } else if (is_aligned) {
    pieces.push_back({Passage::Is::listing, solution});
  } else {
    add_lines(pieces, has(solution, "\\")
                          ? plain_notation(unfolded(solution), exercise.alphabet).text()
                          : unfolded(solution));
  }
  return pieces;
}

std::string checksum_words(std::string_view sheet) {
  return std::string(last_words) + short_digest(sheet);
}

}  // namespace

std::string sealed(std::string sheet, std::string_view before, std::string_view after) {
  sheet += fmt::format("{}{}{}\n", before, checksum_words(sheet), after);
  return sheet;
}

bool is_as_written(std::string_view sheet) {
  const std::size_t last_line = trim(sheet).rfind('\n') + 1;
  return sheet.empty() || has(sheet.substr(last_line), checksum_words(sheet.substr(0, last_line)));
}

std::string Handout::worth() const { return points_in_words(assignment.points()); }

std::vector<Passage> question_of(const Exercise& exercise) {
  std::vector<Passage> pieces;
  if (!exercise.prompt.empty()) pieces.push_back({Passage::Is::markdown, exercise.prompt});
  const std::vector<std::string> options = exercise.checker->editor().options;
  if (exercise.alphabet.size() > 0 && !exercise.traits.chooses_own_symbols && options.empty() &&
      exercise.checker->editor().is != Editor::Is::prose)
    add_lines(pieces, fmt::format("The alphabet is Σ = {}.", exercise.alphabet.show()));
  for (std::size_t at = 0; at < options.size(); ++at) add_options(pieces, options, {at});
  const std::string givens = exercise.checker->givens();
  std::string_view rest = givens;
  for (std::size_t line = 0; line < options.size(); ++line) rest.remove_prefix(rest.find('\n') + 1);
  for (const Machine* machine : exercise.checker->given_machines()) {
    const std::string table = write_table(*machine, exercise.alphabet);
    const std::size_t at = rest.find(table);
    pieces.push_back({.is = Passage::Is::automaton,
                      .text = std::string(trim(rest.substr(0, at))),
                      .machine = *machine});
    rest.remove_prefix(at + table.size());
  }
  add_lines(pieces, rest);
  if (exercise.reason_points)
    add_lines(pieces, "Give your reason after your answer, on a line that begins with “Reason:”.");
  return pieces;
}

std::vector<std::vector<Passage>> solutions_to(const Exercise& exercise) {
  std::vector<std::vector<Passage>> all;
  const Checker& checker = *exercise.checker;
  if (!checker.right_options().empty()) {
    add_options(all.emplace_back(), checker.editor().options, checker.right_options());
    if (!exercise.reason_points || exercise.solutions.empty()) return all;
  }
  for (const std::string& solution : model_solutions(exercise))
    all.push_back(passages_of(solution, exercise));
  return all;
}

std::string worth_of(const Exercise& exercise) {
  return points_in_words(exercise.all_points()) + (exercise.is_bonus ? ", bonus" : "") +
         (exercise.reason_points
              ? fmt::format(", {} for the reason", format_number(*exercise.reason_points))
              : "");
}

unsigned room_for(const Exercise& exercise) {
  constexpr std::ptrdiff_t for_a_drawing = 9, most = 16;
  const std::string form = exercise.answer_form();
  const KindTraits& traits = exercise.traits;
  const std::ptrdiff_t lines = traits.may_be_table || traits.may_be_argument ||
                                       exercise.checker->editor().is == Editor::Is::prose
                                   ? for_a_drawing
                                   : 2 * std::count(form.begin(), form.end(), '\n');
  return static_cast<unsigned>(std::min(lines + (exercise.reason_points ? 2 : 0), most));
}

std::vector<std::vector<std::string>> cells_of(const Machine& machine, const Alphabet& alphabet) {
  const Nfa& nfa = machine.nfa;
  std::vector<std::vector<std::string>> rows{{"", "δ"}};
  rows[0].insert(rows[0].end(), alphabet.names().begin(), alphabet.names().end());
  if (nfa.find_empty_move()) rows[0].emplace_back("ε");
  const std::size_t columns = rows[0].size() - 2;
  std::vector<StateSet> targets(nfa.size() * columns);
  for (const Edge& edge : nfa.edges)
    targets[edge.from * columns + std::min(edge.symbol, nfa.symbols)].push_back(edge.to);
  for (State state = 0; state < nfa.size(); ++state) {
    rows.push_back(
        {std::string(holds(nfa.starts, state) ? "→" : "") + (nfa.accepts_in(state) ? "∗" : ""),
         machine.names[state]});
    for (StateSet& cell : std::span(targets).subspan(state * columns, columns)) {
      sort_unique(cell);
      rows.back().push_back(cell.empty()       ? "–"
                            : cell.size() == 1 ? machine.names[cell[0]]
                                               : machine.show_set(cell));
    }
  }
  return rows;
}

}  // namespace myhill::handout
