#include "grader/answers/automata/automaton_writers.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/regex/builder.hpp"
#include "core/support/text.hpp"
#include "grader/input/place.hpp"
#include "grader/input/xml.hpp"

namespace myhill {
namespace {

// A grid that leaves room for labels.
std::pair<State, State> grid_place(State state, State size) {
  State columns = 3;
  while (columns * columns < size) ++columns;
  return {state % columns, state / columns};
}

XmlElement leaf(std::string name, std::string text = "") {
  return {.name = std::move(name), .text = std::move(text)};
}

std::string jflap_file(std::string type, XmlElement content) {
  return write_xml({"structure", {}, {leaf("type", std::move(type)), std::move(content)}});
}

std::vector<Placement::Point> jflap_places(State size, const Placement* placement) {
  std::vector<Placement::Point> places = placement ? placement->states : decltype(places){};
  Placement::Point least{0, 0};
  for (const auto [x, y] : places) least = {std::min(least.x, x), std::min(least.y, y)};
  while (places.size() < size) {
    const auto [column, row] = grid_place(static_cast<State>(places.size()), size);
    places.push_back({static_cast<int>(80 + 160 * column),
                      static_cast<int>(80 + 140 * row + 40 * (column % 2))});
  }
  // JFLAP cannot scroll to a negative place.
  for (auto& [x, y] : places) {
    x += least.x < 0 ? 40 - least.x : 0;
    y += least.y < 0 ? 40 - least.y : 0;
  }
  return places;
}

std::string tikz_place(State state, State size, const Placement* placement) {
  constexpr double pixels_in_a_unit = 150;
  const auto [column, row] = grid_place(state, size);
  if (placement == nullptr) return fmt::format("{},{}", column, row);
  const auto [x, y] = placement->states[state];
  return fmt::format("{:.2f},{:.2f}", x / pixels_in_a_unit, y / pixels_in_a_unit);
}

std::string tikz_curve(std::pair<State, State> ends, const Placement* placement) {
  constexpr const char* loops[] = {"loop right", "loop below", "loop left", "loop above"};
  const bool is_loop = ends.first == ends.second;
  const int degrees = placement ? placement->degrees.at(ends) : is_loop ? 270 : 25;
  if (is_loop) return loops[(degrees % 360 + 405) / 90 % 4];
  if (degrees == 0) return "";
  return fmt::format("bend {}={}", degrees > 0 ? "left" : "right", std::abs(degrees));
}

// Graphviz reads entities and backslashes inside a label.
std::string dot_string(std::string_view text) {
  return '"' +
         replace_all(replace_all(replace_all(printable(text), "&", "&amp;"), "\\", "\\\\"), "\"",
                     "\\\"") +
         '"';
}

std::string tex_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (holds(std::string_view("{}_#%&$"), c)) escaped += '\\';
    escaped += c == '\\'  ? "\\backslash "
               : c == '^' ? "\\mbox{\\textasciicircum}"
               : c == '~' ? "\\sim "
                          : std::string(1, c);
  }
  return replace_all(replace_all(escaped, "∅", "\\emptyset"), "ε", "\\varepsilon");
}

std::string written_label(Symbol symbol, const Alphabet& alphabet, const Placement* placement) {
  return symbol == epsilon          ? "ε"
         : symbol < alphabet.size() ? alphabet.name(symbol)
                                    : placement->words.at(symbol - alphabet.size());
}

std::vector<std::string> written_labels(const std::vector<Symbol>& symbols,
                                        const Alphabet& alphabet,
                                        const Placement* placement = nullptr) {
  std::vector<std::string> labels;
  labels.reserve(symbols.size());
  for (const Symbol symbol : symbols) labels.push_back(written_label(symbol, alphabet, placement));
  return alphabet.has(',') ? labels : std::vector{join(labels, ", ")};
}

// JFLAP takes any [ for the start of a range, and fails if none follows.
std::string jflap_label(Symbol symbol, const Alphabet& alphabet, const Placement* placement) {
  const std::string label = symbol == epsilon ? "" : written_label(symbol, alphabet, placement);
  return label == "[" ? "[[-[]" : label;
}

}  // namespace

std::map<std::pair<State, State>, std::vector<Symbol>> arrows_of(const Nfa& nfa) {
  std::map<std::pair<State, State>, std::vector<Symbol>> arrows;
  for (const Edge& edge : nfa.edges) arrows[{edge.from, edge.to}].push_back(edge.symbol);
  for (auto& arrow : arrows) sort_unique(arrow.second);
  return arrows;
}

std::string arrow_label(const std::vector<Symbol>& symbols, const Alphabet& alphabet) {
  return join(written_labels(symbols, alphabet), " or ");
}

std::string write_jflap(const Machine& machine, const Alphabet& alphabet,
                        const Placement* placement) {
  Nfa nfa = machine.nfa;
  if (nfa.starts.size() > 1 && placement == nullptr) {
    const State start = nfa.add_state();
    for (const State old : std::exchange(nfa.starts, {start})) nfa.add_edge(start, epsilon, old);
  }
  const std::vector<Placement::Point> places = jflap_places(nfa.size(), placement);
  XmlElement automaton{"automaton"};
  for (State state = 0; state < nfa.size(); ++state) {
    const std::string name = state < machine.named_states() ? machine.names[state] : "start";
    const auto [x, y] = places[state];
    XmlElement node{"state",
                    {{"id", std::to_string(state)}, {"name", name}},
                    {leaf("x", std::to_string(x)), leaf("y", std::to_string(y))}};
    if (holds(nfa.starts, state)) node.children.push_back(leaf("initial"));
    if (nfa.accepts_in(state)) node.children.push_back(leaf("final"));
    automaton.children.push_back(std::move(node));
  }
  for (const Edge& edge : nfa.edges) {
    automaton.children.push_back(
        {"transition",
         {},
         {leaf("from", std::to_string(edge.from)), leaf("to", std::to_string(edge.to)),
          leaf("read", jflap_label(edge.symbol, alphabet, placement))}});
  }
  return jflap_file("fa", std::move(automaton));
}

std::string write_jflap(const Regex& regex, const Alphabet& alphabet, Budget& budget) {
  if (std::any_of(alphabet.names().begin(), alphabet.names().end(),
                  [](const std::string& name) { return has("+*()!", name); })) {
    throw std::runtime_error("a JFLAP regex cannot have +, *, !, ( or ) as a symbol");
  }
  const std::string text = to_text(in_basic_operators(regex, alphabet.size(), false, budget),
                                   alphabet, as_size(budget.left() / 16));
  budget.spend(16 * text.size());
  return jflap_file(
      "re", leaf("expression",
                 replace_all(replace_all(replace_all(text, " ∪ ", "+"), "ε", "!"), "∅", "ø")));
}

std::string write_tikz(const Machine& machine, const Alphabet& alphabet,
                       const Placement* placement) {
  const Nfa& nfa = machine.nfa;
  std::string text = fmt::format(
      "% Needs \\usetikzlibrary{{automata}}.\n\\begin{{tikzpicture}}[->, auto, x=3cm, y=-3cm{}]\n",
      placement ? ", initial text=" : "");
  for (State state = 0; state < nfa.size(); ++state) {
    text += fmt::format("  \\node[state{}{}] (s{}) at ({}) {{${}$}};\n",
                        holds(nfa.starts, state) ? ", initial" : "",
                        nfa.accepts_in(state) ? ", accepting" : "", state,
                        tikz_place(state, nfa.size(), placement), tex_text(machine.names[state]));
  }
  for (const auto& [ends, symbols] : arrows_of(nfa)) {
    for (const std::string& label : written_labels(symbols, alphabet, placement)) {
      text += fmt::format("  \\path (s{}) edge [{}] node {{${}$}} (s{});\n", ends.first,
                          tikz_curve(ends, placement), tex_text(label), ends.second);
    }
  }
  return text + "\\end{tikzpicture}\n";
}

std::string write_dot(const Machine& machine, const Alphabet& alphabet) {
  std::string text =
      "digraph {\n  rankdir=LR; bgcolor=transparent;\n  node [fontname=\"sans-serif\"]; edge "
      "[fontname=\"sans-serif\"];\n";
  for (State state = 0; state < machine.nfa.size(); ++state) {
    text += fmt::format("  s{0} [class=\"state-{0}\", label={1}, shape={2}];\n", state,
                        dot_string(abridge(machine.names[state], 40)),
                        machine.nfa.accepts_in(state) ? "doublecircle" : "circle");
  }
  for (const State start : machine.nfa.starts)
    text += fmt::format("  start{0} [shape=point, style=invis];\n  start{0} -> s{0};\n", start);
  for (const auto& [ends, symbols] : arrows_of(machine.nfa)) {
    for (const std::string& label : written_labels(symbols, alphabet))
      text += fmt::format("  s{} -> s{} [label={}];\n", ends.first, ends.second, dot_string(label));
  }
  return text + "}\n";
}

}  // namespace myhill
