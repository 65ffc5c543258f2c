// One TikZ statement, such as \node or \draw, as the nodes and lines that it draws.
#pragma once

#include "core/support/doubt.hpp"
#include "grader/answers/automata/tikz_styles.hpp"

namespace myhill {

struct TikzPicture {
  struct Label {
    std::string text;
    Span place;
  };

  struct Node {
    std::string name;
    Label text;
    Look look;
    Span place;
    bool is_coordinate = false;
  };

  struct Point {
    std::string name;  // with its anchor; empty for a bare coordinate
    Span place;
  };

  struct Line {
    Point from, to;
    std::vector<Label> labels;
    Look look;
    Span place;
    bool continues = false;  // the line before it in the same stroke ends where it begins
  };

  // A circle, an arc or the like, drawn from a point.
  struct Shape {
    Point at;
    Span place;
    bool is_circle;
  };

  std::vector<Node> nodes;
  std::vector<Line> lines;
  std::vector<Shape> shapes;
  Doubts doubts;
  Span place;
};

// A position in TeX source, with the reading of its brackets.
struct TexCursor {
  // Skips spaces first. At the end it gives 0.
  char peek();
  bool take(std::string_view sign);
  // The inside of the brackets that come next, if they are of this kind. Throws SyntaxError.
  std::optional<std::string_view> group(char open);
  [[nodiscard]] Span place(std::string_view part) const { return span_in(text, part); }

  std::string_view text;
  std::size_t at = 0;
};

// Reads from after the command to its semicolon. `scope` is what the picture and its scopes set.
void read_tikz_path(std::string_view command, TexCursor& in, TikzStyles& styles, const Look& scope,
                    TikzPicture& picture);

}  // namespace myhill
