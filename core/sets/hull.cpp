#include "core/sets/hull.hpp"

#include <utility>

#include "core/automata/operations.hpp"
#include "core/automata/properties.hpp"

namespace myhill {
namespace {

using Made = SetLanguage::Made;
using Op = Expression::Op;

// What the condition plainly says of a word variable: its symbols, or its regex.
Nfa hull_of_word(const SetLanguage& language, const Piece& piece, Symbol symbols, Budget& budget) {
  std::vector<Constraint> conditions;
  add_condition(conditions, language.condition);
  Nfa hull = all_words(symbols);
  for (const Constraint& condition : conditions) {
    const Expression& test = *condition.expression;
    if (test.op != Op::equal || test.operands[0].op != Op::variable) continue;
    const Variable& variable = language.variables[test.operands[0].index()];
    if (variable.of.variable != piece.word_variable) continue;
    if (variable.is == Variable::Is::count && test.operands[1] == Expression::number(0))
      std::erase_if(hull.edges, [&](const Edge& edge) { return edge.symbol == variable.symbol; });
    if (variable.is == Variable::Is::membership && test.operands[1] == Expression::number(1)) {
      const Nfa regular = variable.automaton->to_nfa();
      hull = intersect(hull, variable.of.reversed == piece.reversed ? regular : reverse(regular),
                       budget);
    }
  }
  return hull;
}

Nfa hull_of_pattern(const SetLanguage& language, Symbol symbols, Budget& budget) {
  Nfa hull = only_words(symbols, {Word{}});
  for (const Piece& piece : language.pattern) {
    const Nfa once = piece.is_block() ? only_words(symbols, {piece.base})
                                      : hull_of_word(language, piece, symbols, budget);
    hull = concatenate(hull, piece.exponent == Expression::number(1) ? once : star(once));
  }
  return hull;
}

Nfa image_hull(const SetLanguage& image, Symbol symbols) {
  Nfa hull = image.source_hull->to_nfa();
  hull.symbols = symbols;
  for (const Edge& edge : std::exchange(hull.edges, {}))
    hull.add_path(edge.from, image.map[edge.symbol], edge.to);
  return hull;
}

// Follows every path. A state on a cycle adds that cycle as a block, and is not entered again.
class ShapeFinder {
 public:
  explicit ShapeFinder(const Dfa& dfa) : dfa_(dfa), on_path_(dfa.size()) {}

  std::optional<std::vector<Shape>> run() {
    constexpr State most_states = 200;
    if (dfa_.size() > most_states || !find_cycles() || !walk(0, {}, true)) return std::nullopt;
    return std::move(shapes_);
  }

 private:
  // Fails if some state lies on two cycles.
  bool find_cycles() {
    const State size = dfa_.size();
    reaches_.assign(size, std::vector<bool>(size));
    for (State from = 0; from < size; ++from) {
      for (std::vector<State> pending{from}; !pending.empty();) {
        const State state = pending.back();
        pending.pop_back();
        if (reaches_[from][state]) continue;
        reaches_[from][state] = true;
        for (Symbol symbol = 0; symbol < dfa_.symbols; ++symbol)
          pending.push_back(dfa_.next(state, symbol));
      }
    }
    around_.resize(size);
    for (State state = 0; state < size; ++state) {
      for (Symbol symbol = 0; symbol < dfa_.symbols && !dfa_.is_trap(state); ++symbol) {
        if (!reaches_[dfa_.next(state, symbol)][state]) continue;
        if (around_[state]) return false;
        around_[state] = symbol;
      }
    }
    return true;
  }

  bool walk(State state, Shape shape, bool enters) {
    constexpr std::size_t most_shapes = 40;
    if (dfa_.is_trap(state) || on_path_[state]) return true;
    if (++steps_ > most_shapes * dfa_.size()) return false;
    if (enters && around_[state]) {
      Word cycle;
      for (State at = state; cycle.empty() || at != state; at = dfa_.next(at, cycle.back()))
        cycle.push_back(*around_[at]);
      shape.push_back({std::move(cycle), true});
    }
    if (dfa_.accepts_in(state)) shapes_.push_back(shape);
    on_path_[state] = true;
    for (Symbol symbol = 0; symbol < dfa_.symbols; ++symbol) {
      Shape longer = shape;
      longer.push_back({{symbol}, false});
      if (!walk(dfa_.next(state, symbol), std::move(longer), symbol != around_[state]))
        return false;
    }
    on_path_[state] = false;
    return shapes_.size() <= most_shapes;
  }

  const Dfa& dfa_;
  std::vector<std::vector<bool>> reaches_;
  std::vector<std::optional<Symbol>> around_;  // the symbol that keeps a state on its cycle
  std::vector<bool> on_path_;
  std::vector<Shape> shapes_;
  std::size_t steps_ = 0;
};

}  // namespace

Nfa hull_of(const SetLanguage& language, Symbol symbols, Budget& budget) {
  if (language.made == Made::image) return image_hull(language, symbols);
  if (language.made == Made::any || language.made == Made::all) {
    Nfa hull = hull_of(language.parts[0], symbols, budget);
    for (std::size_t i = 1; i < language.parts.size(); ++i) {
      const Nfa next = hull_of(language.parts[i], symbols, budget);
      hull = language.made == Made::any ? unite(hull, next) : intersect(hull, next, budget);
    }
    return hull;
  }
  try {
    constexpr std::uint64_t worth_trying = 200'000;
    Budget little(worth_trying);
    return to_nfa(language, symbols, little);
  } catch (const std::runtime_error&) {
    return language.made == Made::by_pattern ? hull_of_pattern(language, symbols, budget)
                                             : all_words(symbols);
  }
}

std::optional<std::vector<Shape>> shapes_of(const Dfa& dfa) { return ShapeFinder(dfa).run(); }

}  // namespace myhill
