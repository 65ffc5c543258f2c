// Automata and regexes in other tools' formats. Whatever is written here can be read back.
#pragma once

#include <optional>

#include "core/automata/machine.hpp"
#include "core/regex/regex.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// Every state of the machine must have a name.
std::string write_jflap(const Machine& machine, const Alphabet& alphabet);
std::string write_jflap(const Regex& regex, const Alphabet& alphabet, Budget& budget);
std::string write_tikz(const Machine& machine, const Alphabet& alphabet);
// State i is the node of class "state-i".
std::string write_dot(const Machine& machine, const Alphabet& alphabet);

// An <svg> element. Nothing if Graphviz is missing, or the machine is too large to draw.
std::optional<std::string> draw_svg(const Machine& machine, const Alphabet& alphabet);
// Many in one run of Graphviz, with empty text where there is no picture.
std::vector<std::string> draw_exhibits(const std::vector<Exhibit>& exhibits);

}  // namespace myhill
