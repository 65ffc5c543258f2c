#include "grader/report/graphviz.hpp"

#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_writers.hpp"
#include "grader/system/process.hpp"

namespace myhill {
namespace {

// Empty if it is too large to draw.
std::string graph_to_draw(const Machine& machine, const Alphabet& alphabet) {
  constexpr std::size_t most_states = 60;
  constexpr std::size_t most_arrows = 150;
  const bool fits =
      machine.nfa.size() <= most_states && arrows_of(machine.nfa).size() <= most_arrows;
  return fits ? write_dot(machine, alphabet) : "";
}

std::vector<std::string> draw_graphs(const std::vector<std::string>& graphs) {
  static const auto program = find_program("dot", "MYHILL_DOT");
  std::vector<std::size_t> drawn;
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    if (!graphs[i].empty()) drawn.push_back(i);
  }
  std::vector<std::string> pictures(graphs.size());
  if (!program || drawn.empty()) return pictures;
  const std::string output = run_program_with_input({program->string(), "-Tsvg"}, join(graphs, ""),
                                                    std::chrono::seconds(4 + drawn.size()))
                                 .value_or("");
  std::vector<std::string> found;
  for (std::size_t at = output.find("<svg"); at != std::string::npos;
       at = output.find("<svg", at + 1))
    found.push_back(output.substr(at, output.find("</svg>", at) - at) + "</svg>\n");
  // With one missing, the others could not be told apart.
  for (std::size_t i = 0; found.size() == drawn.size() && i < drawn.size(); ++i)
    pictures[drawn[i]] = std::move(found[i]);
  return pictures;
}

}  // namespace

std::vector<std::string> draw_exhibits(const std::vector<Exhibit>& exhibits) {
  std::vector<std::string> graphs;
  graphs.reserve(exhibits.size());
  // A circle round a name such as (q0,before) would dwarf the arrows.
  for (const Exhibit& exhibit : exhibits)
    graphs.push_back(replace_all(replace_all(graph_to_draw(exhibit.machine, exhibit.alphabet),
                                             "shape=circle]", "shape=ellipse, width=0.5]"),
                                 "shape=doublecircle]",
                                 "shape=ellipse, width=0.5, peripheries=2]"));
  return draw_graphs(graphs);
}

std::optional<std::string> draw_svg(const Machine& machine, const Alphabet& alphabet) {
  std::string picture = std::move(draw_graphs({graph_to_draw(machine, alphabet)})[0]);
  return picture.empty() ? std::nullopt : std::optional(std::move(picture));
}

}  // namespace myhill
