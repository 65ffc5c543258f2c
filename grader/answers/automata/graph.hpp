// The automaton that a drawing of nodes and edges shows, in DOT's terms. Other languages for
// drawing graphs are translated to those.
#pragma once

#include "grader/answers/automata/description.hpp"
#include "grader/input/dot_graph.hpp"

namespace myhill {

// The attributes that are looked at.
const std::vector<std::string>& graph_attributes();

// The graph was read from `text`. `start_advice` says how its language marks a start state.
Machine machine_of(const DotGraph& graph, std::string_view text, const ReadOptions& options,
                   std::string_view start_advice);

}  // namespace myhill
