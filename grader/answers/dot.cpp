// Graphviz's DOT, through its own parser, so that defaults and subgraphs mean what they draw.
#include "grader/answers/graph.hpp"
#include "grader/answers/readers.hpp"

namespace myhill {
namespace {

std::string_view after_comments(std::string_view text) {
  while (text.starts_with("//") || text.starts_with('#') || text.starts_with("/*")) {
    const std::string_view end = text.starts_with("/*") ? "*/" : "\n";
    text = trim(text.substr(has(text, end) ? text.find(end) + end.size() : text.size()));
  }
  return text;
}

// What follows the brace that closes the first graph, which Graphviz has found to be well formed.
std::string_view after_graph(std::string_view text) {
  std::size_t braces = 0;
  std::size_t angles = 0;
  bool quoted = false;
  while (!(text = quoted || angles > 0 ? text : after_comments(text)).empty()) {
    const char c = text[0];
    text.remove_prefix(quoted && c == '\\' && text.size() > 1 ? 2 : 1);
    if (c == '"' && angles == 0) quoted = !quoted;
    if (quoted) continue;
    if (c == '<') ++angles;
    if (c == '>' && angles > 0) --angles;
    if (c == '{' && angles == 0) ++braces;
    if (c == '}' && angles == 0 && --braces == 0) break;
  }
  text = trim(text);
  consume(text, ";");
  return after_comments(trim(text));
}

}  // namespace

bool is_dot(std::string_view text) {
  text = after_comments(text);
  const std::string opening = lower(text.substr(0, 8));
  return (opening.starts_with("digraph") || opening.starts_with("strict ") ||
          opening.starts_with("graph ")) &&
         has(text, "{");
}

Description read_dot(std::string_view text, const ReadOptions& options) {
  const DotGraph graph = parse_dot(text, graph_attributes());
  if (!graph.directed)
    throw SyntaxError("this graph's edges have no direction. Write digraph and ->.", {});
  Machine machine =
      machine_of(graph, text, options,
                 "Draw an arrow to it from a point, as in: start [shape=point]; start -> q0;");
  if (const std::string_view rest = after_graph(text); !rest.empty()) {
    add_doubt(machine.doubts,
              is_dot(rest) ? Doubt{"there is more than one graph, and only the first was read.",
                                   span_in(text, rest)}
                           : left_over(rest, span_in(text, rest)));
  }
  return {.machine = std::move(machine)};
}

}  // namespace myhill
