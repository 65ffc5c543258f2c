#include "core/notation/closure_proofs/formulas.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {

Formula formula_of(Formula::Op op, Span place, std::vector<Formula> operands) {
  constexpr std::uint32_t heaviest_formula = 1000;
  Formula formula{op, place, std::move(operands)};
  for (const Formula& operand : formula.operands) {
    formula.weight += operand.weight;
    if (operand.place.end == 0) continue;
    formula.place = {formula.place.end == 0 ? operand.place.begin
                                            : std::min(formula.place.begin, operand.place.begin),
                     std::max(formula.place.end, operand.place.end)};
  }
  if (formula.weight > heaviest_formula)
    throw LimitReached(fmt::format("a formula has more than {} parts", heaviest_formula));
  return formula;
}

Formula labelled(Formula::Op op, std::string text, Span place) {
  return {.op = op, .place = place, .text = std::move(text)};
}

Formula case_of(Formula value, Formula condition, Formula::Mark mark) {
  Formula result = joined(Formula::Op::builder, std::move(value), std::move(condition));
  result.mark = mark;
  return result;
}

std::vector<Formula> conjuncts_of(const Formula& condition) {
  if (condition.op != Formula::Op::all) return {condition};
  std::vector<Formula> parts;
  for (const Formula& operand : condition.operands) {
    for (Formula& part : conjuncts_of(operand)) parts.push_back(std::move(part));
  }
  return parts;
}

std::vector<std::string> names_in(const Formula& formula) {
  std::vector<std::string> names;
  any_part(formula, [&](const Formula& part) {
    if (part.op == Formula::Op::name && !holds(names, part.text)) names.push_back(part.text);
    return false;
  });
  return names;
}

bool mentions(const Formula& formula, std::string_view name) {
  return any_part(formula, [&](const Formula& part) {
    return (part.op == Formula::Op::name || part.op == Formula::Op::call) && part.text == name;
  });
}

bool are_written_alike(const Formula& left, const Formula& right) {
  return left.op == right.op && left.text == right.text &&
         std::equal(left.operands.begin(), left.operands.end(), right.operands.begin(),
                    right.operands.end(), are_written_alike);
}

}  // namespace myhill
