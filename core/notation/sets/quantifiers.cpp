#include "core/notation/sets/quantifiers.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace myhill {
namespace {

using Op = Expression::Op;

struct Use {
  Expression* test;
  bool is_denied;
};

void find_uses(Expression& condition, std::size_t variable, bool is_denied,
               std::vector<Use>& uses) {
  if (condition ==
      Expression::of(Op::less_or_equal, Expression::number(0), Expression::variable(variable))) {
    condition = {};
  } else if (condition.op == Op::all || condition.op == Op::any || condition.op == Op::negation) {
    for (Expression& operand : condition.operands)
      find_uses(operand, variable, is_denied != (condition.op == Op::negation), uses);
  } else if (condition.uses(variable)) {
    uses.push_back({&condition, is_denied});
  }
}

bool is_linear(const Expression& term) {
  if (term.op == Op::variable || term.variables().empty()) return true;
  if (term.op == Op::multiply && !term.operands[0].constant() && !term.operands[1].constant())
    return false;
  return (term.op == Op::add || term.op == Op::subtract || term.op == Op::multiply) &&
         is_linear(term.operands[0]) && is_linear(term.operands[1]);
}

// That `subject` is one of the values of a term in the variable alone.
std::optional<Expression> is_value_of(const Expression& subject, const Expression& term,
                                      std::size_t variable) {
  if (subject.uses(variable) || term.variables() != std::vector{variable}) return std::nullopt;
  const Expression self = Expression::variable(variable);
  if (term == Expression::of(Op::power, self, Expression::number(2)))
    return Expression::of(Op::is_square, subject);
  if (term.op == Op::power && term.operands[1] == self && term.operands[0].constant() > 1)
    return Expression::of(Op::is_power_of, subject, term.operands[0]);
  if (!is_linear(term)) return std::nullopt;
  const auto at = [&](Integer value) {
    Expression fixed = term;
    fixed.substitute(variable, Expression::number(value));
    return fixed.constant().value_or(0);
  };
  const Integer step = at(1) - at(0);
  if (step < 1) return std::nullopt;
  const Expression past = Expression::of(Op::subtract, subject, Expression::number(at(0)));
  return Expression::of(
      Op::all, Expression::of(Op::less_or_equal, Expression::number(0), past),
      Expression::of(Op::equal, Expression::of(Op::modulo, past, Expression::number(step)),
                     Expression::number(0)));
}

bool eliminate(Expression& test, std::size_t variable) {
  for (std::size_t side = 0; side < 2 && test.op == Op::equal; ++side) {
    if (auto plain = is_value_of(test.operands[side], test.operands[1 - side], variable)) {
      test = std::move(*plain);
      return true;
    }
  }
  return false;
}

}  // namespace

void settle_quantifiers(SetLanguage& language, const MathScope& scope, std::string_view text,
                        Doubts& doubts) {
  for (std::size_t variable = 0; variable < language.variables.size(); ++variable) {
    bool is_in_pattern = language.variables[variable].is != Variable::Is::number;
    each_exponent(language.pattern,
                  [&](const Expression& term) { is_in_pattern |= term.uses(variable); });
    if (is_in_pattern) continue;
    std::vector<Use> uses;
    find_uses(language.condition, variable, false, uses);
    const bool is_pinned = std::any_of(uses.begin(), uses.end(), [](const Use& use) {
      return !use.is_denied && use.test->op == Op::equal;
    });
    const bool is_gone = uses.size() == 1 && eliminate(*uses[0].test, variable);
    const bool is_universal = holds(scope.universal, variable);
    const bool is_local = holds(scope.local, variable);
    const bool is_ever_denied =
        std::any_of(uses.begin(), uses.end(), [](const Use& use) { return use.is_denied; });
    const bool is_clear = is_pinned ? !is_universal && !(is_local && is_ever_denied)
                                    : is_gone && (is_universal || is_local);
    if (is_clear || uses.empty()) continue;
    const std::string& name = language.variables[variable].name;
    const std::size_t at = std::min(text.rfind(name), text.size());
    add_doubt(doubts,
              {fmt::format("It is not clear what {0} ranges over. Say it without {0}, as in "
                           "\"j is even\"; or write \"if j = 2{0} for some {0} then ...\", or "
                           "\"j != 2{0} for all {0}\".",
                           name),
               {at, at + name.size()}});
  }
}

}  // namespace myhill
