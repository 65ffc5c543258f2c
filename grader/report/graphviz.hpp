// Automata as pictures, drawn by Graphviz's own program.
#pragma once

#include <optional>

#include "core/automata/machine.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

bool is_small_enough_to_draw(const Machine& machine);
// What `dot -Tplain` makes of a graph in DOT. Empty if Graphviz is missing.
std::string plain_layout(const std::string& graph);

// An <svg> element. Nothing if Graphviz is missing, or the machine is too large to draw.
std::optional<std::string> draw_svg(const Machine& machine, const Alphabet& alphabet);
// Many in one run of Graphviz, with empty text where there is no picture.
std::vector<std::string> draw_exhibits(const std::vector<Exhibit>& exhibits);

}  // namespace myhill
