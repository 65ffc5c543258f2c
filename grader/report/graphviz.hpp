// Automata as pictures, drawn by Graphviz's own program.
#pragma once

#include <optional>

#include "core/automata/machine.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// An <svg> element. Nothing if Graphviz is missing, or the machine is too large to draw.
std::optional<std::string> draw_svg(const Machine& machine, const Alphabet& alphabet);
// Many in one run of Graphviz, with empty text where there is no picture.
std::vector<std::string> draw_exhibits(const std::vector<Exhibit>& exhibits);

}  // namespace myhill
