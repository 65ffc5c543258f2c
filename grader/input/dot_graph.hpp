// A DOT graph as plain values, with defaults and subgraphs already applied as Graphviz applies
// them.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace myhill {

struct DotGraph {
  struct Attributes {
    [[nodiscard]] std::string_view operator[](std::string_view name) const {
      const auto found = values.find(name);
      return found == values.end() ? std::string_view() : found->second;
    }

    // Those that are set. An HTML label is given as its text.
    std::map<std::string, std::string, std::less<>> values;
  };

  struct Node {
    std::string name;
    Attributes attributes;
  };

  struct Edge {
    std::size_t tail, head;  // positions among the nodes
    Attributes attributes;
  };

  bool directed = false;
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::vector<std::string> attribute_names;  // of nodes and edges, wanted or not
};

// Reads the first graph in the text, and keeps only the `wanted` attributes. Throws SyntaxError or
// LimitReached.
DotGraph parse_dot(std::string_view text, const std::vector<std::string>& wanted);

}  // namespace myhill
