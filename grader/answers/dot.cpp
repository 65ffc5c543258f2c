// Graphviz's DOT, through its own parser, so that defaults and subgraphs mean what they draw.

#include "core/notation/sketch.hpp"
#include "core/support/text.hpp"
#include "grader/answers/readers.hpp"
#include "grader/input/dot_graph.hpp"

namespace myhill {
namespace {

std::string_view label_of(const DotGraph::Edge& edge) {
  for (const char* name : {"label", "xlabel", "texlbl", "taillabel", "headlabel"}) {
    if (!trim(edge.attributes[name]).empty()) return edge.attributes[name];
  }
  return {};
}

// The tails of start arrows: nothing points at them, and they are drawn as nothing or their arrows
// are bare.
std::vector<bool> start_markers(const DotGraph& graph) {
  std::vector<bool> hidden, marker, has_arrow(graph.nodes.size());
  for (const DotGraph::Edge& edge : graph.edges) has_arrow[edge.tail] = true;
  for (const DotGraph::Node& node : graph.nodes) {
    hidden.push_back(is_one_of(node.attributes["shape"], {"point", "none", "plaintext", "plain"}) ||
                     has(node.attributes["style"], "invis"));
    marker.push_back(hidden.back() || (has_arrow[marker.size()] &&
                                       is_one_of(loose_name(node.name),
                                                 {"", "start", "start0", "init", "entry", "qi"})));
  }
  for (const DotGraph::Edge& edge : graph.edges) {
    const std::string label = lower(trim(label_of(edge)));
    marker[edge.head] = false;
    if (!label.empty() && !(hidden[edge.tail] && label == "start")) marker[edge.tail] = false;
  }
  return marker;
}

void add_edge(Sketch& sketch, const DotGraph& graph, const DotGraph::Edge& edge,
              std::string_view text) {
  if (has(edge.attributes["style"], "invis")) return;
  const std::optional<State> tail = sketch.find(graph.nodes[edge.tail].name);
  const State head = *sketch.find(graph.nodes[edge.head].name);
  const std::string label(label_of(edge));
  const std::string_view direction = edge.attributes["dir"];
  try {
    if (!tail) sketch.mark_start(head);
    if (tail && direction != "back") sketch.connect_labelled(*tail, label, head, {});
    if (tail && (direction == "back" || direction == "both"))
      sketch.connect_labelled(head, label, *tail, {});
  } catch (SyntaxError& error) {
    // Graphviz keeps no positions.
    if (const std::size_t at = text.find('"' + label + '"'); at != std::string_view::npos)
      error.span = {at + 1, at + 1 + label.size()};
    throw;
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
  const DotGraph graph = parse_dot(text, {"label", "xlabel", "texlbl", "taillabel", "headlabel",
                                          "shape", "style", "dir", "peripheries"});
  if (!graph.directed)
    throw SyntaxError("this graph's edges have no direction. Write digraph and ->.", {});
  Sketch sketch(options.alphabet, options.limits);
  const std::vector<bool> marker = start_markers(graph);
  for (std::size_t i = 0; i < graph.nodes.size(); ++i) {
    if (marker[i]) continue;
    const auto& [name, attributes] = graph.nodes[i];
    const std::string_view label = attributes["label"];
    const State state =
        sketch.state(name, trim(label).empty() || label == "\\N" ? name : label, {});
    if (attributes["shape"].starts_with("double") || attributes["peripheries"] == "2")
      sketch.mark_accepting(state);
  }
  for (const DotGraph::Edge& edge : graph.edges) add_edge(sketch, graph, edge, text);
  return {.machine = sketch.finish(
              "Draw an arrow to it from a point, as in: start [shape=point]; start -> q0;")};
}

}  // namespace myhill
