#include "tests/support/printers.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <numbers>

#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_writers.hpp"
#include "tests/support/helpers.hpp"

namespace myhill::test {
namespace {

using Texts = std::vector<std::string>;

std::string one_of(Random& random, std::initializer_list<const char*> options) {
  return random.pick(options);
}

// One of the patterns, with {0}, {1} and so on filled in.
template <class... Parts>
std::string any_form(Random& random, std::initializer_list<const char*> patterns,
                     const Parts&... parts) {
  return fmt::format(fmt::runtime(random.pick(patterns)), parts...);
}

std::string label(Symbol symbol, const char* empty = "ε") {
  return symbol == epsilon ? empty : symbol == 0 ? "a" : "b";
}

std::string names(const StateSet& states, const char* pattern = "q{}") {
  Texts all;
  for (const State state : states) all.push_back(fmt::format(fmt::runtime(pattern), state));
  return join(all, ", ");
}

StateSet states_of(const Nfa& nfa, bool only_accepting) {
  StateSet states;
  for (State state = 0; state < nfa.size(); ++state) {
    if (!only_accepting || nfa.accepts_in(state)) states.push_back(state);
  }
  return states;
}

StateSet targets(const Nfa& nfa, State from, Symbol symbol) {
  StateSet states;
  for (const Edge& edge : nfa.edges) {
    if (edge.from == from && edge.symbol == symbol) states.push_back(edge.to);
  }
  return states;
}

std::string table(const Nfa& nfa, Random& random) {
  const std::uint32_t style = random.below(4);
  const bool latex = style == 3;
  const char* between = std::array{"  ", " | ", "; ", " & "}[style];
  const auto line = [&](const Texts& cells) {
    return (style == 1 ? "| " : "") + join(cells, between) +
           (style == 1 ? " |\n"
            : latex    ? " \\\\\n"
                       : "\n");
  };
  const std::string worded = one_of(random, {"", "Input ", "on "});
  std::string text = line({one_of(random, {"State", "δ"}), worded + "a", worded + "b",
                           worded + (latex ? "$\\varepsilon$" : "ε")});
  text += style == 1 ? "|---|---|---|---|\n" : latex ? "\\hline\n" : "";
  for (State state = 0; state < nfa.size(); ++state) {
    std::string name = any_form(random, {"q{}", "q_{}", "$q_{{{}}}$"}, state);
    if (nfa.accepts_in(state)) name = any_form(random, {"* {}", "{}*", "{} (final)"}, name);
    if (state == 0) name.insert(0, one_of(random, {"-> ", "→", "(start) "}));
    Texts cells{name};
    for (const Symbol symbol : {0U, 1U, epsilon}) {
      const StateSet to = targets(nfa, state, symbol);
      cells.push_back(to.empty()       ? one_of(random, {"-", "∅", "{}"})
                      : latex          ? "$\\{" + names(to, "q_{}") + "\\}$"
                      : to.size() == 1 ? names(to)
                                       : "{" + names(to) + "}");
    }
    text += line(cells);
  }
  return latex ? "\\begin{tabular}{c|ccc}\n" + text + "\\end{tabular}" : text;
}

std::string equations(const Nfa& nfa, Random& random) {
  const std::string bullet = one_of(random, {"", "", "- ", "* "});
  std::string text;
  for (const Edge& edge : nfa.edges) {
    const bool same_line = !text.empty() && bullet.empty() && random.below(3) == 0;
    text += same_line ? one_of(random, {", ", "; "})
                      : (text.empty() ? "" : one_of(random, {"", ",", "."})) + "\n" + bullet;
    text += any_form(random,
                     {"δ(q{}, {}) = q{}", "$\\delta(q_{},{}) = \\{{q_{}\\}}$", "q{} --{}--> q{}",
                      "(q{}, {}) -> q{}"},
                     edge.from, label(edge.symbol), edge.to);
  }
  return text;
}

std::string list(const Nfa& nfa, Random& random) {
  return any_form(random,
                  {"start: q0\naccept: {{{}}}", "q0 is the start state.\nF = {{{}}}.",
                   "**Start state:** q0\n**Final states:** {{{}}}"},
                  names(states_of(nfa, true))) +
         equations(nfa, random);
}

std::string textbook(const Nfa& nfa, Random& random) {
  return any_form(random,
                  {"M = ({{{}}}, {{a, b}}, δ, q0, {{{}}}) where",
                   "Let N = (Q, Σ, δ, q0, F).\nQ = {{{}}}\nΣ = {{a, b}}\nF = {{{}}}"},
                  names(states_of(nfa, false)), names(states_of(nfa, true))) +
         equations(nfa, random);
}

std::string tuple(const Nfa& nfa, Random& random) {
  if (random.below(2) == 0) return as_tuple(nfa, Alphabet("ab"));
  std::string text = fmt::format("start: q0\naccept: [{}]  # these accept\ntransitions:\n",
                                 names(states_of(nfa, true)));
  for (State state = 0; state < nfa.size(); ++state) {
    text +=
        fmt::format("  q{}: {{a: [{}], b: [{}], ε: [{}]}}\n", state, names(targets(nfa, state, 0)),
                    names(targets(nfa, state, 1)), names(targets(nfa, state, epsilon)));
  }
  return text;
}

std::string jflap(const Nfa& nfa, Random& random) {
  return replace_all(write_jflap(with_numbered_states(nfa), Alphabet("ab")), "</automaton>",
                     one_of(random, {"", "<!--The end-->&#13;", "<note><text>mine</text></note>"}) +
                         "</automaton>");
}

std::string dot(const Nfa& nfa, Random& random) {
  std::string text =
      "digraph {\n" +
      one_of(random, {"s [shape=point]", "s [label=\"\", width=0]", "s [style=invis]"}) +
      "; s -> q0;\n";
  for (State state = 0; state < nfa.size(); ++state) {
    text +=
        nfa.accepts_in(state)
            ? any_form(random, {"q{} [shape=doublecircle];\n", "q{} [peripheries=2];\n"}, state)
            : any_form(random, {"q{};\n", "q{} [shape=doublecircle, peripheries=1]; // plain\n"},
                       state);
  }
  for (const Edge& edge : nfa.edges) {
    text += any_form(
        random, {"q{0} -> q{2} [label=\"{1}\"];\n", "q{2} -> q{0} [label=\"{1}\\l\", dir=back];\n"},
        edge.from, label(edge.symbol, "&epsilon;"), edge.to);
  }
  return text + "}\n";
}

std::string tikz(const Nfa& nfa, Random& random) {
  std::string text =
      "\\newcommand{\\sym}[1]{\\mathtt{#1}}\n\\tikzset{win/.style={state,double}, "
      "back/.style={latex-}}\n\\begin{tikzpicture}[->]\n";
  for (State state = 0; state < nfa.size(); ++state) {
    text += any_form(random,
                     {"\\node[{1}{2}] (q{0}) {{$q_{0}$}};\n",
                      "\\draw ({0},0) node (q{0}) [{1}{2}] {{q{0}}}; % a state\n"},
                     state,
                     nfa.accepts_in(state) ? one_of(random, {"state,accepting", "win"}) : "state",
                     state == 0 ? ",initial" : "");
  }
  for (const Edge& edge : nfa.edges) {
    const std::string shown =
        any_form(random, {"${}$", "$\\sym{{{}}}$"}, label(edge.symbol, "\\varepsilon"));
    text += edge.from == edge.to
                ? fmt::format("\\path (q{}) edge[loop above] node {{{}}} (q{});\n", edge.from,
                              shown, random.below(nfa.size()))
                : any_form(random,
                           {"\\path (q{0}) edge[bend left] node {{{1}}} (q{2});\n",
                            "\\draw[back] (q{2}) to node[above] {{{1}}} (q{0});\n",
                            "\\draw (q{0}) -- ++(0,1) -| node {{{1}}} (q{2}.north);\n"},
                           edge.from, shown, edge.to);
    if (random.below(8) == 0) text += "\\iffalse \\path (q0) edge node {a} (q0); \\fi\n";
  }
  return text + "\\end{tikzpicture}\n";
}

std::string designer_json(const Nfa& nfa, Random& random) {
  Texts nodes;
  Texts links{R"({"type": "StartLink", "node": 0, "text": ""})"};
  for (State state = 0; state < nfa.size(); ++state)
    nodes.push_back(fmt::format(R"({{"x": {}, "text": "q_{}", "isAcceptState": {}}})",
                                random.below(500), state, nfa.accepts_in(state)));
  for (const Edge& edge : nfa.edges) {
    links.push_back(fmt::format(
        fmt::runtime(edge.from == edge.to
                         ? R"({{"type": "SelfLink", "node": {0}, "text": "{1}"}})"
                         : R"({{"type": "Link", "nodeA": {0}, "nodeB": {2}, "text": "{1}"}})"),
        edge.from, label(edge.symbol, "\\\\epsilon"), edge.to));
  }
  return fmt::format(R"({{"nodes": [{}], "links": [{}]}})", join(nodes, ", "), join(links, ", "));
}

// The states lie on a ring, and arrows are drawn from either end.
std::string designer_latex(const Nfa& nfa, Random& random) {
  const double turn = random.below(360) * std::numbers::pi / 180;
  const auto centre = [&](State state) {
    const double angle = turn + 2 * std::numbers::pi * state / nfa.size();
    return std::pair(40 + 20 * std::cos(angle), -30 + 20 * std::sin(angle));
  };
  const auto at = [](double x, double y) { return fmt::format("({:.2f},{:.2f})", x, y); };
  const auto head = [&](double x, double y) {
    return fmt::format("\\fill [black] {} -- {} -- {};\n", at(x, y), at(x - 0.8, y + 0.5),
                       at(x - 0.8, y - 0.5));
  };
  std::string text =
      "\\begin{center}\n\\begin{tikzpicture}[scale=0.2]\n\\tikzstyle{every node}+=[inner "
      "sep=0pt]\n";
  for (State state = 0; state < nfa.size(); ++state) {
    const auto [x, y] = centre(state);
    text += fmt::format("\\draw [black] {0} circle (3);\n\\draw {0} node {{$q_{1}$}};\n", at(x, y),
                        state);
    if (nfa.accepts_in(state)) text += fmt::format("\\draw [black] {} circle (2.4);\n", at(x, y));
    if (state == 0)
      text +=
          fmt::format("\\draw [black] {} -- {};\n", at(x - 8, y), at(x - 3, y)) + head(x - 3, y);
  }
  for (const Edge& edge : nfa.edges) {
    const auto [x, y] = centre(edge.from);
    const auto [to_x, to_y] = centre(edge.to);
    const std::string shown = label(edge.symbol, "\\epsilon");
    if (edge.from == edge.to) {
      text +=
          fmt::format("\\draw [black] {} arc (234:-54:2.25);\n\\draw {} node [above] {{${}$}};\n",
                      at(x - 1.32, y + 2.68), at(x, y + 7.25), shown) +
          head(x + 1.32, y + 2.68);
      continue;
    }
    const double dx = 3 * (to_x - x) / std::hypot(to_x - x, to_y - y);
    const double dy = 3 * (to_y - y) / std::hypot(to_x - x, to_y - y);
    text += any_form(random, {"\\draw [black] {0} -- {1};\n", "\\draw [black] {1} -- {0};\n"},
                     at(x + dx, y + dy), at(to_x - dx, to_y - dy)) +
            head(to_x - dx, to_y - dy) +
            fmt::format("\\draw {} node [below] {{${}$}};\n",
                        at((x + to_x) / 2, (y + to_y) / 2 - 0.5), shown);
  }
  return text + "\\end{tikzpicture}\n\\end{center}\n";
}

std::string mermaid(const Nfa& nfa, Random& random) {
  std::string text = "stateDiagram-v2\n" + one_of(random, {"", "  direction LR\n", "  %% mine\n"}) +
                     "  [*] --> q0\n";
  for (const Edge& edge : nfa.edges)
    text += any_form(random, {"  q{0} --> q{2} : {1}\n", "  q{0}-->q{2}: {1}\n"}, edge.from,
                     label(edge.symbol), edge.to);
  for (const State state : states_of(nfa, true))
    text += any_form(random, {"  q{} --> [*]\n", "  class q{} accepting\n"}, state);
  return text;
}

std::string flowchart(const Nfa& nfa, Random& random) {
  std::string text = one_of(random, {"graph LR", "flowchart TD"}) + "\n  start[ ] --> q0\n";
  for (State state = 0; state < nfa.size(); ++state)
    text += fmt::format(
        fmt::runtime(nfa.accepts_in(state) ? "  q{0}(((q{0})))\n" : "  q{0}((q{0}))\n"), state);
  for (const Edge& edge : nfa.edges)
    text += any_form(random, {"  q{} -->|{}| q{}\n", "  q{} -- {} --> q{}\n"}, edge.from,
                     label(edge.symbol), edge.to);
  return text;
}

std::string automata_lib(const Nfa& nfa, Random& random) {
  const char* name = random.pick(std::array{"'q{}'", "\"q{}\"", "{}"});
  const auto set = [&](const StateSet& states) {
    return states.empty() ? "set()" : "{" + names(states, name) + "}";
  };
  std::string rows;
  for (State state = 0; state < nfa.size(); ++state) {
    rows += fmt::format("    {}: {{'a': {}, 'b': {}, '': {}}},\n", names({state}, name),
                        set(targets(nfa, state, 0)), set(targets(nfa, state, 1)),
                        set(targets(nfa, state, epsilon)));
  }
  return fmt::format(
      "{}NFA(\n  states={},\n  input_symbols={{'a', 'b'}},  # two\n  transitions={{\n{}  }},\n  "
      "initial_state={},\n  final_states={})\n",
      one_of(random, {"", "from automata.fa.nfa import NFA\nnfa = "}), set(states_of(nfa, false)),
      rows, names({0}, name), set(states_of(nfa, true)));
}

constexpr Printer all[] = {{"table", table},
                           {"list", list},
                           {"textbook 5-tuple", textbook},
                           {"YAML 5-tuple", tuple},
                           {"JFLAP", jflap},
                           {"DOT", dot},
                           {"TikZ", tikz},
                           {"designer JSON", designer_json},
                           {"designer LaTeX", designer_latex},
                           {"Mermaid", mermaid},
                           {"flowchart", flowchart},
                           {"automata-lib", automata_lib}};

}  // namespace

std::span<const Printer> printers() { return all; }

std::string wrapped(const std::string& answer, Random& random) {
  std::string text = one_of(random, {"", "", "Name: s001\n"});
  text += one_of(random, {"", "", "1.\n", "Question 1:\n"});
  text += one_of(random, {"", "", "Answer:\n", "Here is my automaton.\n"});
  text += any_form(random, {"{}\n", "{}\n", "```\n{}\n```\n"}, trim(answer));
  return text +
         one_of(random, {"", "", "This accepts the language.", "\nThanks!", "\\end{document}"});
}

}  // namespace myhill::test
