// Where Graphviz puts the parts of an automaton, for a format to draw in its own type.
#pragma once

#include "core/automata/machine.hpp"

namespace myhill::handout {

// In points, with y upwards.
struct Figure {
  struct Point {
    double x = 0, y = 0;
  };
  struct Ring {
    Point centre, radii;
    std::string name;
    bool is_accepting;
  };
  struct Arrow {
    std::vector<Point> curve;  // its start, and then three points for each cubic piece
    std::string label{};
    Point label_at{};
  };

  Point size;
  std::vector<Ring> states{};
  std::vector<Arrow> arrows{};
};

// Nothing if Graphviz is missing, or the drawing would be too small to read on a page.
const std::optional<Figure>& figure_of(const Machine& machine, const Alphabet& alphabet);

// By which it fits a page.
double scale_of(const Figure& figure);

}  // namespace myhill::handout
