// The LaTeX that Evan Wallace's FSM designer exports. It holds only geometry: circles for states,
// and for each arrow a line or an arc, followed by its filled head and its text in either order.
#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "core/notation/text/spellings.hpp"
#include "grader/answers/automata/readers.hpp"
#include "grader/answers/automata/sketch.hpp"
#include "grader/answers/automata/tikz_path.hpp"
#include "grader/document/labels.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

// The export rounds to two decimals, and a loop ends a little off its circle. States have radius 3.
constexpr double tolerance = 0.6;
constexpr double farthest_label = 4;
constexpr std::size_t most_shapes = 5000;

struct Spot {
  double x = 0, y = 0;
};

double distance(Spot a, Spot b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

struct Circle {
  Spot centre;
  double radius;
  Span place;
  std::string name{};
  bool doubled = false;
  bool is_start = false;
};

struct Stroke {
  Spot from, middle, to;
  Span place;
  std::vector<Spot> tips{};
  std::vector<Text> labels{};
};

std::optional<std::vector<double>> coordinates_in(std::optional<Text> list, char separator,
                                                  std::size_t count) {
  std::vector<double> numbers;
  for (Text item : split(list.value_or(""), separator)) {
    const std::optional<double> number = parse_decimal(trim(item));
    if (!number || std::abs(*number) >= 1e6) return std::nullopt;
    numbers.push_back(*number);
  }
  return numbers.size() == count ? std::optional(numbers) : std::nullopt;
}

class ExportReader {
 public:
  ExportReader(Text text, const Limits& limits)
      : text_(text), diagram_(limits, "Draw an arrow from the empty canvas to a state.") {}

  Diagram run() {
    const std::size_t begin = text_.find("\\begin{tikzpicture}");
    const std::size_t end = std::min(text_.find("\\end{tikzpicture}"), text_.size());
    TexCursor in{text_.substr(0, end), begin < end ? text_.find('}', begin) + 1 : 0};
    in.group('[');
    while (in.peek() != '\0') {
      const std::size_t at = in.at;
      if (statement(in)) continue;
      in.at = std::min(in.text.find_first_of(";\n", at), in.text.size() - 1) + 1;
      diagram_.doubt(left_over(text_.substr(at, in.at - at), {at, in.at}));
    }
    for (const Text more : {"\\draw", "\\fill", "\\node"}) {
      if (const std::size_t at = text_.find(more, end); at != Text::npos)
        diagram_.doubt(
            {"this stands after the picture, and was not read.", {at, at + more.size()}});
    }
    for (std::size_t i = 0; i < circles_.size(); ++i) {
      const Circle& circle = circles_[i];
      const State state = diagram_.state(
          std::to_string(i), circle.name.empty() ? fmt::format("#{}", i + 1) : circle.name,
          circle.place);
      if (circle.doubled) diagram_.mark_accepting(state);
      if (circle.is_start) diagram_.mark_start(state);
    }
    for (const Stroke& stroke : strokes_) connect(stroke);
    return std::move(diagram_);
  }

 private:
  static std::optional<Spot> spot(TexCursor& in) {
    const auto numbers = coordinates_in(in.group('('), ',', 2);
    return numbers ? std::optional(Spot{(*numbers)[0], (*numbers)[1]}) : std::nullopt;
  }

  bool statement(TexCursor& in) {
    if (circles_.size() + strokes_.size() > most_shapes)
      throw LimitReached(fmt::format("the drawing has more than {} shapes", most_shapes));
    const std::size_t begin = in.at;
    if (in.take("\\tikzstyle"))
      return in.group('{') && (in.take("+=") || in.take("=")) && in.group('[');
    const bool fills = in.take("\\fill");
    if (!fills && !in.take("\\draw")) return false;
    const std::optional<Text> options = in.group('[');
    const std::optional<Spot> first = spot(in);
    const Span place{begin, in.at};
    if (!first || has(options.value_or(""), "-")) return false;
    if (fills)
      return in.take("--") && spot(in) && in.take("--") && spot(in) && in.take(";") &&
             add_tip(*first);
    if (in.take("node")) {
      const bool is_initial = trim(in.group('[').value_or("")) == "initial";
      const std::optional<Text> label = in.group('{');
      return label && in.take(";") && (is_initial ? add_start(*first) : add_text(*first, *label));
    }
    if (in.take("circle")) {
      const auto radius = coordinates_in(in.group('('), ',', 1);
      return radius && in.take(";") && add_circle({*first, (*radius)[0], place});
    }
    if (in.take("arc")) {
      const auto arc = coordinates_in(in.group('('), ':', 3);
      if (arc) add_arc(*first, (*arc)[0], (*arc)[1], (*arc)[2], place);
      return arc && in.take(";");
    }
    const std::optional<Spot> last = in.take("--") ? spot(in) : std::nullopt;
    if (last)
      strokes_.push_back(
          {*first, {(first->x + last->x) / 2, (first->y + last->y) / 2}, *last, place});
    return last && in.take(";");
  }

  // TikZ's own start arrow, which people add to the export at the edge of a state.
  bool add_start(Spot at) {
    const auto is_near = [&](const Circle& circle) {
      return distance(circle.centre, at) < 2 * circle.radius;
    };
    if (std::count_if(circles_.begin(), circles_.end(), is_near) != 1) return false;
    std::find_if(circles_.begin(), circles_.end(), is_near)->is_start = true;
    return true;
  }

  Circle* circle_around(Spot centre) {
    const auto found = std::find_if(circles_.begin(), circles_.end(), [&](const Circle& circle) {
      return distance(circle.centre, centre) < tolerance;
    });
    return found == circles_.end() ? nullptr : &*found;
  }

  bool add_circle(const Circle& circle) {
    Circle* outer = circle_around(circle.centre);
    if (outer == nullptr) {
      circles_.push_back(circle);
      return true;
    }
    // Two states that lie exactly on each other cannot be told apart.
    outer->doubled = std::abs(outer->radius - circle.radius) > 0.01;
    outer->radius = std::max(outer->radius, circle.radius);
    return outer->doubled;
  }

  void add_arc(Spot from, double first_angle, double last_angle, double radius, Span place) {
    const auto at = [&](double degrees) {
      constexpr double radians = std::numbers::pi / 180;
      return Spot{
          from.x + radius * (std::cos(degrees * radians) - std::cos(first_angle * radians)),
          from.y + radius * (std::sin(degrees * radians) - std::sin(first_angle * radians))};
    };
    strokes_.push_back({from, at((first_angle + last_angle) / 2), at(last_angle), place});
  }

  bool add_tip(Spot tip) {
    if (!strokes_.empty()) strokes_.back().tips.push_back(tip);
    return !strokes_.empty();
  }

  bool add_text(Spot at, Text text) {
    if (Circle* circle = circle_around(at);
        circle != nullptr && circle->name.empty() &&
        (strokes_.empty() || circle->place.begin > strokes_.back().place.begin)) {
      std::vector<std::string> unknown;
      circle->name = state_name(shown_text(text, unknown));
      return true;
    }
    if (strokes_.empty()) return false;
    Stroke& stroke = strokes_.back();
    stroke.labels.push_back(text);
    // A label is placed by its centre, and a start arrow has its text at its tail.
    std::vector<std::string> unknown;
    const auto half_width = static_cast<double>(character_count(shown_text(text, unknown))) / 2;
    return distance(at, stroke.middle) < farthest_label + half_width || !state_at(stroke.from);
  }

  [[nodiscard]] std::optional<State> state_at(Spot end) const {
    std::optional<State> nearest;
    double least = tolerance;
    for (State state = 0; state < circles_.size(); ++state) {
      const double gap = std::abs(distance(circles_[state].centre, end) - circles_[state].radius);
      if (gap >= least) continue;
      least = gap;
      nearest = state;
    }
    return nearest;
  }

  void connect(const Stroke& stroke) {
    const auto is_tipped = [&](Spot end) {
      return stroke.tips.size() == 1 && distance(stroke.tips[0], end) < tolerance;
    };
    const bool backwards = is_tipped(stroke.from) && !is_tipped(stroke.to);
    const std::optional<State> from = state_at(backwards ? stroke.to : stroke.from);
    const std::optional<State> to = state_at(backwards ? stroke.from : stroke.to);
    if (!to || (!backwards && !is_tipped(stroke.to)))
      return diagram_.doubt({"this line has no arrowhead at a state.", stroke.place});
    if (!from) diagram_.mark_start(*to);
    if (from && stroke.labels.empty()) diagram_.arrows.push_back({*from, "", *to, stroke.place});
    for (const Text typed : stroke.labels) {
      std::vector<std::string> unknown;
      const std::string label = shown_text(typed, unknown);
      if (!unknown.empty()) diagram_.doubt(left_over(typed, span_in(text_, typed)));
      if (!from) diagram_.captions.emplace_back(label, left_over(typed, span_in(text_, typed)));
      if (from) diagram_.arrows.push_back({*from, label, *to, span_in(text_, typed)});
    }
  }

  Text text_;
  Diagram diagram_;
  std::vector<Circle> circles_;
  std::vector<Stroke> strokes_;
};

}  // namespace

bool is_designer_latex(std::string_view text) {
  // A document's own styles come first.
  if (has(text, "\\begin{tikzpicture}")) text.remove_prefix(text.find("\\begin{tikzpicture}"));
  return has(text, "\\draw") && has(text, ") circle") && !has(text, "\\node") &&
         !has(text, "edge") && !has(text, "[state") &&
         (has(text, "\\fill") || has(text, "inner sep=0pt"));
}

Diagram read_designer_latex(std::string_view text, const Limits& limits) {
  return ExportReader(text, limits).run();
}

}  // namespace myhill
