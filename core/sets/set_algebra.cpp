#include "core/sets/set_algebra.hpp"

#include <algorithm>
#include <map>

#include "core/automata/operations.hpp"
#include "core/sets/hull.hpp"

namespace myhill {
namespace {

using Made = SetLanguage::Made;
using Op = Expression::Op;

SetLanguage made_from(Made made, SetLanguage part) {
  SetLanguage result{.made = made};
  result.parts.push_back(std::move(part));
  return result;
}

// A long list stays flat, so that only brackets make a set deep.
SetLanguage joined_sets(Made made, SetLanguage left, SetLanguage right) {
  SetLanguage result = left.made == made ? std::move(left) : made_from(made, std::move(left));
  result.parts.push_back(std::move(right));
  return result;
}

bool only_counts(const SetLanguage& language) {
  return language.tests_whole_word() &&
         std::all_of(language.variables.begin(), language.variables.end(),
                     [](const Variable& variable) { return variable.is <= Variable::Is::count; });
}

void replace_variables(Expression& term, const std::vector<Expression>& values) {
  if (term.op == Op::variable) {
    term = values[term.index()];
    return;
  }
  for (Expression& operand : term.operands) replace_variables(operand, values);
}

// Where only counts matter and no symbol becomes two, the image is a set of counts as well.
SetLanguage image_of_counts(const SetLanguage& language, const std::vector<Word>& map) {
  SetLanguage image{{Piece{.word_variable = 0}}, {}, {{"|w|", Variable::Is::length}}, {0}};
  const auto add = [&](Variable variable) {
    image.variables.push_back(std::move(variable));
    return Expression::variable(image.variables.size() - 1);
  };
  const auto add_to = [](Expression& sum, const Expression& term) {
    sum = sum == Expression::number(0) ? term : Expression::of(Op::add, sum, term);
  };
  std::vector<Expression> sources;
  std::map<Symbol, Expression> merged;
  Expression source_length = Expression::number(0);
  Expression length = source_length;
  for (const Word& word : map) {
    const bool is_alone = !word.empty() && std::count(map.begin(), map.end(), word) == 1;
    sources.push_back(
        add(is_alone ? Variable{.is = Variable::Is::count, .symbol = word[0]} : Variable{}));
    add_to(source_length, sources.back());
    if (!word.empty()) add_to(length, sources.back());
    if (!word.empty() && !is_alone)
      add_to(merged.emplace(word[0], Expression::number(0)).first->second, sources.back());
  }
  std::vector<Expression> values;
  values.reserve(language.variables.size());
  for (const Variable& variable : language.variables)
    values.push_back(variable.is == Variable::Is::count ? sources[variable.symbol] : source_length);
  image.condition.operands = {language.condition,
                              Expression::of(Op::equal, Expression::variable(0), length)};
  replace_variables(image.condition.operands[0], values);
  for (const auto& [symbol, sum] : merged)
    image.condition.operands.push_back(
        Expression::of(Op::equal, add({.is = Variable::Is::count, .symbol = symbol}), sum));
  return image;
}

}  // namespace

SetLanguage as_set(const Nfa& nfa, Budget& budget) {
  return {{Piece{.word_variable = 0}},
          Expression::of(Op::equal, Expression::variable(1), Expression::number(1)),
          {{"|w|", Variable::Is::length},
           {.name = "w",
            .is = Variable::Is::membership,
            .automaton = std::make_shared<const Dfa>(minimal_dfa(nfa, budget))}},
          {0}};
}

SetLanguage complement_of(SetLanguage language) {
  if (language.made == Made::complement) return std::move(language.parts[0]);
  // Pushed inwards, a complement leaves regular parts where a hull can use them.
  if (language.made == Made::any || language.made == Made::all) {
    language.made = language.made == Made::any ? Made::all : Made::any;
    for (SetLanguage& part : language.parts) part = complement_of(std::move(part));
    return language;
  }
  if (!language.tests_whole_word()) return made_from(Made::complement, std::move(language));
  language.condition = Expression::of(Op::negation, std::move(language.condition));
  return language;
}

SetLanguage union_of(SetLanguage left, SetLanguage right) {
  return joined_sets(Made::any, std::move(left), std::move(right));
}

SetLanguage intersection_of(SetLanguage left, SetLanguage right) {
  return joined_sets(Made::all, std::move(left), std::move(right));
}

SetLanguage reverse_of(SetLanguage language, Budget& budget) {
  reverse_pattern(language.pattern);
  for (SetLanguage& part : language.parts) part = reverse_of(std::move(part), budget);
  for (Word& word : language.map) std::reverse(word.begin(), word.end());
  if (language.source_hull)
    language.source_hull =
        std::make_shared<const Dfa>(minimal_dfa(reverse(language.source_hull->to_nfa()), budget));
  return language;
}

SetLanguage image_of(SetLanguage language, std::vector<Word> map, Budget& budget) {
  if (only_counts(language) &&
      std::all_of(map.begin(), map.end(), [](const Word& word) { return word.size() <= 1; }))
    return image_of_counts(language, map);
  SetLanguage result = made_from(Made::image, std::move(language));
  result.source_hull = std::make_shared<const Dfa>(
      minimal_dfa(hull_of(result.parts[0], static_cast<Symbol>(map.size()), budget), budget));
  result.map = std::move(map);
  return result;
}

SetLanguage preimage_of(SetLanguage language, std::vector<Word> map) {
  SetLanguage result = made_from(Made::preimage, std::move(language));
  result.map = std::move(map);
  return result;
}

bool are_alike(const SetLanguage& left, const SetLanguage& right) {
  return left.made == right.made && left.pattern == right.pattern &&
         left.condition == right.condition && left.map == right.map &&
         std::equal(left.variables.begin(), left.variables.end(), right.variables.begin(),
                    right.variables.end(),
                    [](const Variable& a, const Variable& b) { return a.is_like(b); }) &&
         std::equal(left.parts.begin(), left.parts.end(), right.parts.begin(), right.parts.end(),
                    are_alike);
}

}  // namespace myhill
