#include "core/notation/sets/word_definitions.hpp"

#include <algorithm>

namespace myhill {
namespace {

using Op = Expression::Op;

// The length of the parts, or their count of one symbol.
Expression measure_of(const Pattern& parts, const Variable& measure, SetLanguage& language) {
  Expression sum = Expression::number(0);
  for (const Piece& piece : parts) {
    Expression term;
    if (piece.word_variable) {
      Variable own = measure;
      own.of = {*piece.word_variable};
      std::vector<Variable>& all = language.variables;
      const auto known = std::find_if(all.begin(), all.end(),
                                      [&](const Variable& each) { return each.is_like(own); });
      term = Expression::variable(static_cast<std::size_t>(known - all.begin()));
      if (known == all.end()) all.push_back(std::move(own));
    } else {
      const Integer each = measure.is == Variable::Is::length
                               ? static_cast<Integer>(piece.base.size())
                               : std::count(piece.base.begin(), piece.base.end(), measure.symbol);
      term = Expression::of(Op::multiply, Expression::number(each), piece.exponent);
    }
    sum = Expression::of(Op::add, std::move(sum), std::move(term));
  }
  return sum;
}

void spell_out(SetLanguage& language, const WordDefinition& definition) {
  constexpr std::size_t most_defined_pieces = 200;
  const auto is_defined = [&](const Piece& piece) {
    return piece.word_variable == definition.word;
  };
  if (std::any_of(definition.parts.begin(), definition.parts.end(), is_defined) ||
      std::none_of(language.pattern.begin(), language.pattern.end(), is_defined))
    throw SyntaxError("a word can be spelt out only once, and not in terms of itself.",
                      definition.place);
  Pattern longer;
  for (const Piece& piece : language.pattern) {
    Pattern parts = is_defined(piece) ? definition.parts : Pattern{piece};
    if (is_defined(piece) && piece.reversed) reverse_pattern(parts);
    longer.insert(longer.end(), parts.begin(), parts.end());
  }
  if (longer.size() > most_defined_pieces)
    throw LimitReached("a set's pattern has too many blocks");
  language.pattern = std::move(longer);
  for (std::size_t i = 0; i < language.variables.size(); ++i) {
    const Variable measure = language.variables[i];
    const bool is_about_it =
        measure.of.variable == definition.word ||
        (measure.is == Variable::Is::sameness && measure.other.variable == definition.word);
    if (measure.is == Variable::Is::number || !is_about_it) continue;
    if (measure.is > Variable::Is::count)
      throw SyntaxError("of a word that is spelt out, a set can ask only for lengths and counts.",
                        definition.place);
    const Expression sum = measure_of(definition.parts, measure, language);
    language.condition.substitute(i, sum);
    substitute(language.pattern, i, sum);
    language.variables[i].is = Variable::Is::number;
  }
}

// Returns whether the mark was a condition that always applies.
bool remove_mark(Expression& condition, std::size_t mark) {
  if (condition.op == Op::equal && condition.uses(mark)) {
    condition = {};
    return true;
  }
  return condition.op == Op::all &&
         std::any_of(condition.operands.begin(), condition.operands.end(),
                     [&](Expression& operand) { return remove_mark(operand, mark); });
}

}  // namespace

void spell_out_definitions(SetLanguage& language, const MathScope& scope) {
  for (std::size_t i = 0; i < scope.definitions.size(); ++i) {
    const WordDefinition& definition = scope.definitions[i];
    if (!remove_mark(language.condition, scope.find(definition_name(i)).value_or(0)))
      throw SyntaxError(
          "a word cannot be spelt out under \"not\", \"or\" or \"if\". Join whole sets instead, as "
          "in Σ* ∖ { u u } or { a^n b^n } ∪ { b^n a^n }.",
          definition.place);
    spell_out(language, definition);
  }
}

}  // namespace myhill
