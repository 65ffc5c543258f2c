#include "grader/handout/figure.hpp"

#include <fmt/format.h>

#include <map>

#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_writers.hpp"
#include "grader/report/graphviz.hpp"

namespace myhill::handout {
namespace {

constexpr double points_in_an_inch = 72;

// Its labels only have the right sizes, so that Graphviz's reply holds no text to unquote.
std::string graph_of(const Machine& machine, const Alphabet& alphabet) {
  std::string text =
      "digraph { rankdir=LR; nodesep=0.25; ranksep=0.3; node [label=\"\", fixedsize=true, "
      "height=0.42]; edge [arrowhead=none, fontsize=10, fontname=Courier];\n";
  for (State state = 0; state < machine.nfa.size(); ++state)
    text += fmt::format(
        "{} [width={:.2f}];\n", state,
        std::max(0.42, 0.2 + 0.075 * static_cast<double>(character_count(machine.names[state]))));
  for (const State start : machine.nfa.starts)
    text += fmt::format("start{0} [width=0.01, height=0.01]; start{0} -> {0};\n", start);
  for (const auto& [ends, symbols] : arrows_of(machine.nfa))
    text += fmt::format("{} -> {} [label={}];\n", ends.first, ends.second,
                        std::string(character_count(arrow_label(symbols, alphabet)) + 1, 'x'));
  return text + "}\n";
}

std::optional<Figure> laid_out(const Machine& machine, const Alphabet& alphabet,
                               const std::string& graph) {
  constexpr double smallest_scale = 0.5;
  const std::string plain = replace_all(plain_layout(graph), "\\\n", "");
  const auto arrows = arrows_of(machine.nfa);
  Figure figure;
  for (const std::string_view line : split(plain, '\n')) {
    const std::vector<std::string_view> words = split(line, ' ');
    const auto state = [&](std::size_t at) {
      return static_cast<State>(parse_size(words.at(at), UINT32_MAX));
    };
    const auto point = [&](std::size_t at, double scale = points_in_an_inch) {
      return Figure::Point{scale * parse_decimal(words.at(at)).value_or(0),
                           scale * parse_decimal(words.at(at + 1)).value_or(0)};
    };
    if (words[0] == "graph") figure.size = point(2);
    if (words[0] == "node" && state(1) < machine.nfa.size())
      figure.states.push_back({point(2), point(4, points_in_an_inch / 2), machine.names[state(1)],
                               machine.nfa.accepts_in(state(1))});
    if (words[0] != "edge") continue;
    Figure::Arrow& arrow = figure.arrows.emplace_back();
    const std::size_t end = 4 + 2 * parse_size(words.at(3), 0);
    for (std::size_t at = 4; at < end; at += 2) arrow.curve.push_back(point(at));
    if (const auto found = arrows.find({state(1), state(2)}); found != arrows.end()) {
      arrow.label = arrow_label(found->second, alphabet);
      arrow.label_at = point(end + 1);
    }
  }
  const bool is_whole = figure.arrows.size() == arrows.size() + machine.nfa.starts.size() &&
                        figure.states.size() == machine.nfa.size();
  return is_whole && scale_of(figure) >= smallest_scale ? std::optional(std::move(figure))
                                                        : std::nullopt;
}

}  // namespace

const std::optional<Figure>& figure_of(const Machine& machine, const Alphabet& alphabet) {
  // A class's sheets have the same few automata.
  static std::map<std::string, std::optional<Figure>> known;
  const auto [entry, is_new] = known.try_emplace(write_dot(machine, alphabet));
  if (is_new && is_small_enough_to_draw(machine))
    entry->second = laid_out(machine, alphabet, graph_of(machine, alphabet));
  return entry->second;
}

double scale_of(const Figure& figure) {
  constexpr Figure::Point page{450, 400};
  return std::min({1.0, page.x / figure.size.x, page.y / figure.size.y});
}

}  // namespace myhill::handout
