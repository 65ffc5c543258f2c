#include "grader/answers/automata/automaton_writers.hpp"

#include <fmt/format.h>

#include <map>
#include <pugixml.hpp>
#include <sstream>

#include "core/regex/builder.hpp"
#include "core/support/text.hpp"
#include "grader/input/place.hpp"

namespace myhill {
namespace {

// A grid that leaves room for labels.
std::pair<State, State> grid_place(State state, State size) {
  State columns = 3;
  while (columns * columns < size) ++columns;
  return {state % columns, state / columns};
}

std::string xml_text(const pugi::xml_document& document) {
  std::ostringstream out;
  document.save(out, "  ");
  return out.str();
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
    escaped += c == '\\' ? "\\backslash " : std::string(1, c);
  }
  return replace_all(replace_all(escaped, "∅", "\\emptyset"), "ε", "\\varepsilon");
}

std::vector<std::string> labels_of(const std::vector<Symbol>& symbols, const Alphabet& alphabet) {
  std::vector<std::string> labels;
  labels.reserve(symbols.size());
  for (const Symbol symbol : symbols)
    labels.push_back(symbol == epsilon ? "ε" : alphabet.name(symbol));
  return alphabet.has(',') ? labels : std::vector{join(labels, ", ")};
}

}  // namespace

std::map<std::pair<State, State>, std::vector<Symbol>> arrows_of(const Nfa& nfa) {
  std::map<std::pair<State, State>, std::vector<Symbol>> arrows;
  for (const Edge& edge : nfa.edges) arrows[{edge.from, edge.to}].push_back(edge.symbol);
  for (auto& arrow : arrows) sort_unique(arrow.second);
  return arrows;
}

std::string write_jflap(const Machine& machine, const Alphabet& alphabet) {
  // JFLAP allows one start state.
  Nfa nfa = machine.nfa;
  if (nfa.starts.size() > 1) {
    const State start = nfa.add_state();
    for (const State old : std::exchange(nfa.starts, {start})) nfa.add_edge(start, epsilon, old);
  }
  pugi::xml_document document;
  pugi::xml_node structure = document.append_child("structure");
  structure.append_child("type").text() = "fa";
  pugi::xml_node automaton = structure.append_child("automaton");
  for (State state = 0; state < nfa.size(); ++state) {
    pugi::xml_node node = automaton.append_child("state");
    node.append_attribute("id") = state;
    node.append_attribute("name") =
        state < machine.named_states() ? machine.names[state].c_str() : "start";
    const auto [column, row] = grid_place(state, nfa.size());
    node.append_child("x").text() = 80 + 160 * column;
    node.append_child("y").text() = 80 + 140 * row + 40 * (column % 2);
    if (holds(nfa.starts, state)) node.append_child("initial");
    if (nfa.accepts_in(state)) node.append_child("final");
  }
  for (const Edge& edge : nfa.edges) {
    pugi::xml_node node = automaton.append_child("transition");
    node.append_child("from").text() = edge.from;
    node.append_child("to").text() = edge.to;
    node.append_child("read").text() =
        edge.symbol == epsilon ? "" : alphabet.name(edge.symbol).c_str();
  }
  return xml_text(document);
}

std::string write_jflap(const Regex& regex, const Alphabet& alphabet, Budget& budget) {
  if (std::any_of(alphabet.names().begin(), alphabet.names().end(),
                  [](const std::string& name) { return has("+*()!", name); })) {
    throw std::runtime_error("a JFLAP regex cannot have +, *, !, ( or ) as a symbol");
  }
  const std::string text = to_text(in_basic_operators(regex, alphabet.size(), false, budget),
                                   alphabet, budget.left() / 16);
  budget.spend(16 * text.size());
  pugi::xml_document document;
  pugi::xml_node structure = document.append_child("structure");
  structure.append_child("type").text() = "re";
  structure.append_child("expression").text() =
      replace_all(replace_all(replace_all(text, " ∪ ", "+"), "ε", "!"), "∅", "ø").c_str();
  return xml_text(document);
}

std::string write_tikz(const Machine& machine, const Alphabet& alphabet) {
  const Nfa& nfa = machine.nfa;
  std::string text =
      "% Needs \\usetikzlibrary{automata}.\n\\begin{tikzpicture}[->, auto, x=3cm, y=-3cm]\n";
  for (State state = 0; state < nfa.size(); ++state) {
    const auto [column, row] = grid_place(state, nfa.size());
    text += fmt::format("  \\node[state{}{}] (s{}) at ({},{}) {{${}$}};\n",
                        holds(nfa.starts, state) ? ", initial" : "",
                        nfa.accepts_in(state) ? ", accepting" : "", state, column, row,
                        tex_text(machine.names[state]));
  }
  for (const auto& [ends, symbols] : arrows_of(nfa)) {
    for (const std::string& label : labels_of(symbols, alphabet)) {
      text += fmt::format("  \\path (s{}) edge [{}] node {{${}$}} (s{});\n", ends.first,
                          ends.first == ends.second ? "loop above" : "bend left=25",
                          tex_text(label), ends.second);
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
    for (const std::string& label : labels_of(symbols, alphabet))
      text += fmt::format("  s{} -> s{} [label={}];\n", ends.first, ends.second, dot_string(label));
  }
  return text + "}\n";
}

}  // namespace myhill
