#include "core/smt/set_comparison.hpp"

#include <algorithm>

#include "core/sets/set_algebra.hpp"
#include "core/smt/claim.hpp"

namespace myhill {
namespace {

using Made = SetLanguage::Made;
using namespace smt;

// Divisors of the work limit.
constexpr std::uint64_t first_look = 400;
constexpr std::uint64_t long_look = 20;

// Any word at all, known only by its measures, and by its membership of sets that have no others.
class UnknownWord {
 public:
  UnknownWord(Script& script, Symbol symbols) : script_(script) {
    Term length = "0";
    for (Symbol symbol = 0; symbol < symbols; ++symbol)
      length = plus(length, measure({.is = Variable::Is::count, .symbol = symbol}));
    script.require(equal(length, measure({.is = Variable::Is::length})));
    script.give_up_exactness();
  }

  Term is_in(const SetLanguage& language) {
    Terms each;
    if (language.made == Made::any || language.made == Made::all ||
        language.made == Made::complement) {
      for (const SetLanguage& part : language.parts) each.push_back(is_in(part));
      return language.made == Made::any   ? any(each)
             : language.made == Made::all ? all(each)
                                          : negated(each[0]);
    }
    if (language.tests_whole_word()) {
      for (Variable variable : language.variables) {
        if (language.pattern[0].reversed && variable.is > Variable::Is::sameness)
          variable.of.reversed = !variable.of.reversed;
        if (variable.is <= Variable::Is::count) variable.of = {};
        each.push_back(measure(variable));
      }
      return script_.encode(language.condition, each);
    }
    for (const auto& [set, truth] : sets_) {
      if (are_alike(*set, language)) return truth;
    }
    return sets_.emplace_back(&language, equal(script_.natural(), "0")).second;
  }

 private:
  Term measure(const Variable& variable) {
    for (const auto& [known, value] : measures_) {
      if (known.is_like(variable)) return value;
    }
    return measures_.emplace_back(variable, script_.natural()).second;
  }

  Script& script_;
  std::vector<std::pair<Variable, Term>> measures_;
  std::vector<std::pair<const SetLanguage*, Term>> sets_;
};

// Whether every word of one set is in another. Where the first has no shapes, words of a few runs
// stand in for them: they can still show a difference, but prove nothing.
class Inclusion {
 public:
  Inclusion(const SetLanguage& inner, const SetLanguage& outer, Symbol symbols,
            const Solver& solver, const Limits& limits)
      : inner_(inner), outer_(outer), solver_(solver), limits_(limits) {
    constexpr Symbol most_runs = 6;
    Budget budget(limits.work / long_look);
    std::optional<std::vector<Shape>> shapes =
        shapes_of(minimal_dfa(hull_of(inner, symbols, budget), budget));
    covers_all = shapes.has_value();
    shapes_ = std::move(shapes).value_or(std::vector<Shape>(1));
    for (Symbol run = 0; !covers_all && run < std::min(2 * symbols, most_runs); ++run)
      shapes_[0].push_back({{run % symbols}, true});
  }

  [[nodiscard]] Model ask(Integer longest = infinity) const {
    return find_failure(
        solver_, limits_, [&](Script& script) { return state_failure(script, longest); },
        [&](const std::vector<Integer>& values) {
          Budget budget(limits_.work / long_look);
          const Runs word = word_of(values);
          return inner_.contains(word, budget) && !outer_.contains(word, budget);
        });
  }

  [[nodiscard]] Runs shortest_word(Model model) const {
    for (Integer too_short = -1; too_short + 1 < word_of(model.values).length();) {
      const Integer middle = (too_short + word_of(model.values).length()) / 2;
      Model shorter = ask(middle);
      if (shorter.is == Solved::unknown) break;
      if (shorter.is == Solved::holds) {
        too_short = middle;
      } else {
        model = std::move(shorter);
      }
    }
    return word_of(model.values);
  }

  [[nodiscard]] bool is_contradicted(const Runs& word) const {
    try {
      Budget budget(limits_.work / long_look);
      const Belonging inside = inner_.look_for(word, budget);
      const Belonging outside = outer_.look_for(word, budget);
      return (inside.is_sure && !inside.is_member) || (outside.is_sure && outside.is_member);
    } catch (const LimitReached&) {
      return false;
    }
  }

  bool covers_all = false;

 private:
  // The values are which shape, and then the copies of its blocks.
  Terms state_failure(Script& script, Integer longest) const {
    Terms unknowns{script.natural()};
    Terms each;
    for (const Shape& shape : shapes_) {
      while (unknowns.size() <= repeating_blocks(shape)) unknowns.push_back(script.natural());
      const SymbolicWord word = SymbolicWord::shaped(shape, {unknowns.begin() + 1, unknowns.end()});
      each.push_back(all({equal(unknowns[0], std::to_string(each.size())),
                          longest < infinity ? at_most(word.length, number(longest)) : "true",
                          script.may_be_in(inner_, word), script.may_be_outside(outer_, word)}));
    }
    script.require(any(each));
    return unknowns;
  }

  [[nodiscard]] Runs word_of(const std::vector<Integer>& values) const {
    Budget budget(limits_.work / long_look);
    Runs word;
    auto copies = values.begin() + 1;
    for (const Block& block : shapes_[static_cast<std::size_t>(values[0])])
      word.append(Runs(block.base), block.repeats ? *copies++ : 1, budget);
    return word;
  }

  const SetLanguage& inner_;
  const SetLanguage& outer_;
  const Solver& solver_;
  const Limits& limits_;
  std::vector<Shape> shapes_;
};

SetComparison first_of(const ShortDifferences& found) {
  const auto rank = [](const Word& word) { return std::pair(word.size(), word); };
  const bool is_in_left =
      !found.only_right || (found.only_left && rank(*found.only_left) < rank(*found.only_right));
  return {Runs((is_in_left ? found.only_left : found.only_right).value_or(Word{})), is_in_left};
}

bool are_equal_by_logic(const SetLanguage& left, const SetLanguage& right, Symbol symbols,
                        const Solver& solver, const Limits& limits) {
  const auto state_failure = [&](Script& script) {
    UnknownWord word(script, symbols);
    const Term is_in_left = word.is_in(left);
    script.require(negated(equal(is_in_left, word.is_in(right))));
    return Terms{script.natural()};
  };
  return find_failure(solver, limits, state_failure, [](const auto&) { return false; }).is ==
         Solved::holds;
}

}  // namespace

SetComparison compare_sets(const SetLanguage& left, const SetLanguage& right, Symbol symbols,
                           const Solver& solver, const Limits& limits) {
  SetComparison equal_by_proof{.proved = true};
  if (are_alike(left, right)) return equal_by_proof;
  ShortDifferences found =
      find_short_differences(left, right, symbols, Budget(limits.work / first_look));
  if (found.any()) return first_of(found);
  const std::array inclusions{Inclusion(left, right, symbols, solver, limits),
                              Inclusion(right, left, symbols, solver, limits)};
  const bool covers_all = inclusions[0].covers_all && inclusions[1].covers_all;
  if (!covers_all && are_equal_by_logic(left, right, symbols, solver, limits))
    return equal_by_proof;
  bool all_hold = true;
  for (const Inclusion& inclusion : inclusions) {
    Model model = inclusion.ask();
    all_hold &= model.is == Solved::holds;
    if (model.is != Solved::fails) continue;
    Runs word = inclusion.shortest_word(std::move(model));
    if (inclusion.is_contradicted(word))
      throw LimitReached("the solver found a word that could not be replayed");
    return {std::move(word), &inclusion == inclusions.data()};
  }
  if (all_hold && covers_all) return equal_by_proof;
  found = find_short_differences(left, right, symbols, Budget(limits.work / long_look));
  if (found.any()) return first_of(found);
  if (found.has_doubt)
    throw LimitReached("a map erases too much to tell whether two sets are equal");
  if (found.up_to_length <
      (all_hold ? 1 : std::max(Reach(left, {}, 0).late, Reach(right, {}, 0).late)))
    throw LimitReached("two sets could not be compared on long enough words");
  return {.up_to_length = found.up_to_length};
}

}  // namespace myhill
