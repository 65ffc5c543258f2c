// The definitions of a construction: Q', s' and F', and the helpers that they and δ' use.
#include <fmt/format.h>

#include <utility>

#include "core/notation/closure_proofs/resolver.hpp"

namespace myhill {

using Op = Formula::Op;
using Mark = Formula::Mark;

Formula Resolver::defined(const Formula& use, std::vector<Formula> arguments) {
  const std::string& name = use.text;
  const auto first =
      std::find_if(outline_.definitions.begin(), outline_.definitions.end(),
                   [&](const WrittenDefinition& each) { return each.left.text == name; });
  if (holds(open_definitions_, name) || name == glossary_.name_of(RecipePart::moves))
    throw SyntaxError(
        fmt::format("{} cannot be used in defining itself, or the automaton's other parts.",
                    trim(name)),
        use.place);
  if (first->left.operands.size() != arguments.size())
    throw SyntaxError(
        fmt::format("{} is defined with {}, and has {} here.", name,
                    counted(first->left.operands.size(), "argument"), arguments.size()),
        use.place);
  std::vector<RecipeDefinition>& definitions = recipe_.definitions;
  auto at = static_cast<std::size_t>(
      std::find_if(definitions.begin(), definitions.end(),
                   [&](const RecipeDefinition& each) { return each.name == name; }) -
      definitions.begin());
  if (at == definitions.size()) {
    const std::uint32_t first_slot = recipe_.slots;
    recipe_.slots += static_cast<std::uint32_t>(arguments.size());
    frame_of_slot_.resize(recipe_.slots, UINT32_MAX);
    definitions.push_back({name, first_slot});
    std::vector<Frame> outer = std::exchange(frames_, {});
    open_definitions_.push_back(name);
    Formula value = definition_value(first->left, first_slot);
    definitions[at].value = std::move(value);
    open_definitions_.pop_back();
    frames_ = std::move(outer);
  }
  return {.op = Op::defined,
          .place = use.place,
          .operands = std::move(arguments),
          .index = static_cast<std::uint32_t>(at)};
}

Formula Resolver::definition_value(const Formula& left, std::uint32_t first_slot) {
  const bool is_accepting = left.text == glossary_.name_of(RecipePart::accepting);
  const bool is_start = left.text == glossary_.name_of(RecipePart::start);
  const Within within = is_accepting ? Within::accepting
                        : is_start   ? Within::a_target
                                     : Within::nothing;
  Formula cases{.op = Op::cases, .place = left.place};
  cases.mark = left.op == Op::call        ? Mark::is_partial
               : is_accepting || is_start ? Mark::gathers
                                          : Mark::none;
  for (const WrittenDefinition& written : outline_.definitions) {
    if (written.left.text != left.text) continue;
    if (written.left.operands.size() != left.operands.size())
      throw SyntaxError(
          fmt::format("{} has {} elsewhere.", left.text, counted(left.operands.size(), "argument")),
          written.left.place);
    for (const Formula& each : written.cases) {
      cases.operands.push_back(helper_case(written.left, each, first_slot, within));
      cases.operands.back().mark = each.mark;
    }
  }
  cases.place = cases.operands[0].place;
  if (left.op == Op::call || cases.operands.size() > 1 || cases.operands[0].operands.size() > 1)
    return cases;
  return std::move(cases.operands[0].operands[0]);
}

Formula Resolver::helper_case(const Formula& left, const Formula& written, std::uint32_t first_slot,
                              Within within) {
  open_frame(true);
  const std::vector<Formula> parts =
      opened(written.operands[1], joined(Op::all, left, written.operands[0]));
  for (const Formula& argument : left.operands) declare_pattern(argument, written, false);
  for (const Formula& each : parts) declare_subject(each, {}, false);
  std::vector<Formula> tests;
  for (const Formula& argument : left.operands)
    tests.push_back(joined(Op::equal, resolve(argument, {}),
                           Formula{.op = Op::variable, .index = first_slot++}));
  for (Formula& test : conditions(parts)) tests.push_back(std::move(test));
  return closed(Op::builder, resolve(written.operands[0], {.within = within}), std::move(tests),
                within);
}

Formula Resolver::part(RecipePart part) {
  Formula use = defined(labelled(Op::name, glossary_.name_of(part), {}), {});
  use.place = recipe_.definitions[use.index].value.place;
  return use;
}

void Resolver::doubt_unused() {
  for (const WrittenDefinition& written : outline_.definitions) {
    const std::string& name = written.left.text;
    const GivenName* given = glossary_.given(name);
    const bool is_used =
        name == glossary_.name_of(RecipePart::moves) || name.starts_with("Σ") ||
        std::any_of(recipe_.definitions.begin(), recipe_.definitions.end(),
                    [&](const RecipeDefinition& each) { return each.name == name; });
    if (!is_used) {
      add_doubt(reading_.doubts, {fmt::format("{} is defined here, but nothing uses it.", name),
                                  written.left.place, !part_suggested_by(name)});
    } else if (given != nullptr && given->hold == GivenName::Hold::firm &&
               reading_.doubts.empty()) {
      add_doubt(reading_.doubts,
                {fmt::format("{0} is the given automaton's name too, and on a right side it is "
                             "read as that one's. Call yours {0}'.",
                             name),
                 written.left.place, true});
    }
  }
}

// Returns the frames that its free variables belong to.
std::vector<std::uint32_t> Resolver::cache_closed_parts(Formula& formula) {
  if (formula.op == Op::variable) return {frame_of_slot_[formula.index]};
  std::vector<std::uint32_t> frames;
  for (Formula& operand : formula.operands) {
    for (const std::uint32_t frame : cache_closed_parts(operand)) {
      if (!holds(frames, frame)) frames.push_back(frame);
    }
  }
  if (formula.op == Op::builder || formula.op == Op::some) std::erase(frames, formula.index);
  if (frames.empty() && formula.op != Op::atom) formula.cache = recipe_.caches++;
  return frames;
}

RecipeReading Resolver::run() {
  reading_.doubts = outline_.doubts;
  recipe_.states = part(RecipePart::states);
  recipe_.start = part(RecipePart::start);
  recipe_.accepting = part(RecipePart::accepting);
  add_rules();
  add_cautions();
  doubt_unused();
  for (RecipeDefinition& definition : recipe_.definitions) cache_closed_parts(definition.value);
  for (MoveRule& each : recipe_.rules) {
    cache_closed_parts(each.state);
    // The variables on a rule's left belong to its builder, though they are set from outside it.
    for (Formula& step : each.targets.operands) cache_closed_parts(step);
    if (each.is_relation) each.targets.cache = recipe_.caches++;
  }
  return std::move(reading_);
}

}  // namespace myhill
