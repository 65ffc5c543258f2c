#include "core/closure_proofs/sight.hpp"

#include <algorithm>
#include <optional>

#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Formula::Op;
using Count = std::uint32_t;

// Far beyond any automaton that is tried, and small enough to multiply.
Count bounded(std::uint64_t count) {
  constexpr std::uint64_t out_of_sight = 1000;
  return static_cast<Count>(std::min(count, out_of_sight));
}

Count number_in(const Formula& term) { return bounded(parse_natural(term.text).value_or(1)); }

struct Extent {
  Count steps = 0;    // the most moves between its value and the states that it starts from
  Count symbols = 0;  // in the longest word that it spells out
  Count values = 0;   // that its constants can count through
};

Extent larger(const Extent& one, const Extent& other) {
  return {std::max(one.steps, other.steps), std::max(one.symbols, other.symbols),
          std::max(one.values, other.values)};
}

// Recursion follows the formulas and, once each, the definitions.
class Surveyor {
 public:
  explicit Surveyor(const Recipe& recipe)
      : recipe_(recipe), of_definitions_(recipe.definitions.size()), of_slots_(recipe.slots) {}

  Extent extent_of(const Formula& term) {
    if (term.op == Op::builder || term.op == Op::some) return of_builder(term);
    Extent most, last;
    std::uint64_t steps = 0, symbols = 0, values = 0, combinations = 1;
    for (const Formula& operand : term.operands) {
      last = extent_of(operand);
      most = larger(most, last);
      steps += last.steps;
      symbols += last.symbols;
      values += last.values;
      combinations = bounded(combinations * std::max(last.values, 1U));
    }
    // A test ties a variable to what it is compared with.
    for (const Formula& side : term.operands) {
      if (term.op == Op::equal || term.op == Op::member) bind(side, {most.steps});
    }
    switch (term.op) {
      case Op::atom:
        return {0, bounded(character_count(term.text)), 1};
      case Op::variable:
        return {of_slots_[term.index].steps, std::max(of_slots_[term.index].symbols, 1U), 0};
      case Op::each:
      case Op::bind:
        bind(term.operands[0], last);
        return last;
      case Op::equal:
      case Op::member:
      case Op::subset:
      case Op::intersect:
        // Steps towards a set, as in δ(q, a) ∈ R, add to those that the set lies from F.
        return {bounded(steps), most.symbols, most.values};
      case Op::step:
      case Op::run:
      case Op::step_back:
        return {bounded(most.steps + std::max(last.symbols, 1U))};
      case Op::triples:
        return {1};
      case Op::defined:
        return of_call(term.index, most);
      case Op::word:
      case Op::tuple:
      case Op::product:
        return {most.steps, bounded(symbols), bounded(combinations)};
      case Op::power:
        return {most.steps, bounded(std::uint64_t{most.symbols} * number_in(term.operands[1])),
                most.values};
      case Op::range:
        return {0, 1, 1 + number_in(term.operands.back())};
      case Op::listing:
      case Op::unite:
        return {most.steps, most.symbols, bounded(values)};
      default:
        return most;
    }
  }

 private:
  // The element comes first, but is made last.
  Extent of_builder(const Formula& builder) {
    Extent most;
    for (std::size_t i = 1; i <= builder.operands.size(); ++i)
      most = larger(most, extent_of(builder.operands[i % builder.operands.size()]));
    return most;
  }

  Extent of_call(std::uint32_t definition, const Extent& arguments) {
    std::optional<Extent>& own = of_definitions_[definition];
    if (!own) own = extent_of(recipe_.definitions[definition].value);
    return {bounded(own->steps + std::uint64_t{arguments.steps} +
                    (own->steps > 0 ? std::max(arguments.symbols, 1U) - 1 : 0)),
            own->symbols, own->values};
  }

  void bind(const Formula& pattern, const Extent& extent) {
    if (pattern.op == Op::variable)
      of_slots_[pattern.index] = larger(of_slots_[pattern.index], extent);
    if (pattern.op != Op::tuple) return;
    for (const Formula& item : pattern.operands) bind(item, {extent.steps});
  }

  const Recipe& recipe_;
  std::vector<std::optional<Extent>> of_definitions_;
  std::vector<Extent> of_slots_;
};

}  // namespace

std::uint32_t sight_of(const Recipe& recipe) {
  Surveyor surveyor(recipe);
  const Extent states = surveyor.extent_of(recipe.states);
  Count in_a_move = 1;
  for (const MoveRule& rule : recipe.rules)
    in_a_move = std::max(in_a_move, surveyor.extent_of(rule.targets).steps);
  const Count at_the_ends = std::max({states.steps, surveyor.extent_of(recipe.start).steps,
                                      surveyor.extent_of(recipe.accepting).steps});
  return bounded(at_the_ends + std::uint64_t{in_a_move} * std::max(states.values, 1U));
}

}  // namespace myhill
