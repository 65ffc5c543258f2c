#include "grader/report/graphviz.hpp"

#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_writers.hpp"
#include "grader/system/process.hpp"

namespace myhill {
namespace {

// Empty if it is too large to draw.
std::string graph_to_draw(const Machine& machine, const Alphabet& alphabet) {
  return is_small_enough_to_draw(machine) ? write_dot(machine, alphabet) : "";
}

// Empty if Graphviz is missing or fails.
std::string run_dot(const char* format, const std::string& graphs, std::size_t count) {
  static const auto program = find_program("dot", "MYHILL_DOT");
  if (!program || count == 0) return {};
  return run_program_with_input({program->string(), format}, graphs,
                                std::chrono::seconds(4 + count))
      .value_or("");
}

std::vector<std::string> draw_graphs(const std::vector<std::string>& graphs) {
  std::vector<std::size_t> drawn;
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    if (!graphs[i].empty()) drawn.push_back(i);
  }
  std::vector<std::string> pictures(graphs.size());
  const std::string output = run_dot("-Tsvg", join(graphs, ""), drawn.size());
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

bool is_small_enough_to_draw(const Machine& machine) {
  constexpr std::size_t most_states = 60;
  constexpr std::size_t most_arrows = 150;
  return machine.nfa.size() <= most_states && arrows_of(machine.nfa).size() <= most_arrows;
}

std::string plain_layout(const std::string& graph) { return run_dot("-Tplain", graph, 1); }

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
