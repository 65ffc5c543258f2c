// Graphviz's DOT, through its own parser, so that defaults and subgraphs mean what they draw.
#include <fmt/core.h>
#include <graphviz/cgraph.h>

#include <mutex>
#include <set>

#include "core/notation/sketch.hpp"
#include "core/support/text.hpp"
#include "grader/answers/readers.hpp"
#include "grader/input/html_text.hpp"

namespace myhill {
namespace {

// cgraph keeps its parser's state in globals.
std::mutex cgraph_mutex;
std::string cgraph_complaints;

int note_complaint(char* text) {
  cgraph_complaints += text;
  return 0;
}

using Graph = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

// cgraph has no limits of its own. Its memory is the product of nodes and attribute names, and one
// edge between two groups stands for every pair of their nodes.
void check_size(std::string_view text) {
  constexpr std::size_t most_attributes = 100;
  constexpr std::size_t most_groups = 1000;
  constexpr std::size_t most_bytes_with_group_edges = 3000;
  std::set<std::string_view> attributes;
  bool joins_groups = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '=' && text[at] != '}') continue;
    const std::string_view before = trim(text.substr(0, at));
    const std::string_view after = trim(text.substr(at + 1));
    if (text[at] == '=') attributes.insert(before.substr(before.find_last_of(" \t\n[,;{") + 1));
    if (text[at] == '}')
      joins_groups |= after.starts_with("->") || after.starts_with('/') || after.starts_with('#');
    if (attributes.size() > most_attributes)
      throw LimitReached(
          fmt::format("the DOT graph has more than {} kinds of attribute", most_attributes));
  }
  std::size_t depth = 0;
  for (const char c : text) {
    depth = c == '{' ? depth + 1 : c == '}' && depth > 0 ? depth - 1 : depth;
    if (depth > most_groups / 10) throw LimitReached("the DOT graph nests too deeply");
  }
  if (joins_groups && text.size() > most_bytes_with_group_edges)
    throw LimitReached(
        "a DOT graph with edges from whole groups of nodes may have at most 3000 bytes");
}

// Whatever follows a graph, even an open comment or string, would reach the next answer's parse.
// A syntax error flushes the input. Then each kind of open token is closed in turn, until a plain
// graph parses again.
void reset_parser(std::string_view text) {
  const auto parses = [](const std::string& input) {
    return Graph(agmemread(input.c_str()), agclose) != nullptr;
  };
  while (parses("]\n")) {
  }
  const std::string close_markup(
      static_cast<std::size_t>(std::count(text.begin(), text.end(), '<')), '>');
  for (const std::string& closer : {std::string("*/"), std::string("\""), close_markup}) {
    if (parses("digraph {}")) return;
    parses(closer + " ]\n");
  }
}

Graph parse_graph(std::string_view text) {
  agseterrf(note_complaint);
  cgraph_complaints.clear();
  agreadline(1);
  Graph graph(agmemread(std::string(text).c_str()), agclose);
  const std::string complaint = cgraph_complaints;
  reset_parser(text);
  if (graph && !has(complaint, "syntax error")) return graph;
  std::string_view cause = complaint;
  consume(cause, "Error: ");
  cause = trim(cause.substr(0, cause.find('\n')));
  const std::string_view number = has(cause, "line ") ? cause.substr(cause.find("line ") + 5) : "";
  const std::vector<std::string_view> lines = split(text, '\n');
  const std::size_t line = std::clamp<std::size_t>(
      parse_natural(number.substr(0, number.find(' '))).value_or(1), 1, lines.size());
  throw SyntaxError(fmt::format("this is not valid DOT ({}).", abridge(cause)),
                    span_in(text, trim(lines[line - 1])));
}

std::string attribute(void* object, const char* name) {
  char* value = agget(object, const_cast<char*>(name));
  if (value == nullptr) return {};
  return aghtmlstr(value) != 0 || has(value, "&#") ? html_to_text(value) : value;
}

std::string label_of(Agedge_t* edge) {
  std::string label;
  for (const char* name : {"label", "xlabel", "texlbl", "taillabel", "headlabel"}) {
    if (trim(label).empty()) label = attribute(edge, name);
  }
  return label;
}

// The tail of the start arrow: nothing points at it, and it is drawn as nothing or its arrows are
// bare.
bool is_start_marker(Agraph_t* graph, Agnode_t* node) {
  if (agfstin(graph, node) != nullptr) return false;
  const bool hidden =
      is_one_of(attribute(node, "shape"), {"point", "none", "plaintext", "plain"}) ||
      has(attribute(node, "style"), "invis");
  for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
    if (!trim(label_of(edge)).empty() && !(hidden && lower(trim(label_of(edge))) == "start"))
      return false;
  }
  return hidden ||
         (agfstout(graph, node) != nullptr &&
          is_one_of(loose_name(agnameof(node)), {"", "start", "start0", "init", "entry", "qi"}));
}

void add_edges(Sketch& sketch, Agraph_t* graph, Agnode_t* node, std::string_view text) {
  const std::optional<State> tail = sketch.find(agnameof(node));
  for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
    if (has(attribute(edge, "style"), "invis")) continue;
    const State head = *sketch.find(agnameof(aghead(edge)));
    const std::string label = label_of(edge);
    const std::string direction = attribute(edge, "dir");
    try {
      if (!tail) sketch.mark_start(head);
      if (tail && direction != "back") sketch.connect_labelled(*tail, label, head, {});
      if (tail && (direction == "back" || direction == "both"))
        sketch.connect_labelled(head, label, *tail, {});
    } catch (SyntaxError& error) {
      // cgraph keeps no positions.
      if (const std::size_t at = text.find('"' + label + '"'); at != std::string_view::npos)
        error.span = {at + 1, at + 1 + label.size()};
      throw;
    }
  }
}

}  // namespace

bool is_dot(std::string_view text) {
  while (text.starts_with("//") || text.starts_with('#') || text.starts_with("/*")) {
    const std::string_view end = text.starts_with("/*") ? "*/" : "\n";
    text = has(text, end) ? trim(text.substr(text.find(end) + end.size())) : "";
  }
  const std::string opening = lower(text.substr(0, 8));
  return (opening.starts_with("digraph") || opening.starts_with("strict ") ||
          opening.starts_with("graph ")) &&
         has(text, "{");
}

Description read_dot(std::string_view text, const ReadOptions& options) {
  check_size(text);
  const std::lock_guard lock(cgraph_mutex);
  const Graph owner = parse_graph(text);
  Agraph_t* graph = owner.get();
  if (agisdirected(graph) == 0)
    throw SyntaxError("this graph's edges have no direction. Write digraph and ->.", {});
  Sketch sketch(options.alphabet, options.limits);
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    if (is_start_marker(graph, node)) continue;
    const std::string label = attribute(node, "label");
    const State state = sketch.state(
        agnameof(node), trim(label).empty() || label == "\\N" ? agnameof(node) : label, {});
    if (attribute(node, "shape").starts_with("double") || attribute(node, "peripheries") == "2")
      sketch.mark_accepting(state);
  }
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node))
    add_edges(sketch, graph, node, text);
  return {.machine = sketch.finish(
              "Draw an arrow to it from a point, as in: start [shape=point]; start -> q0;")};
}

}  // namespace myhill
