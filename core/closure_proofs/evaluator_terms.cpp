// The values of terms.
#include <fmt/format.h>

#include "core/closure_proofs/evaluator.hpp"

namespace myhill {

using Op = Formula::Op;
using Mark = Formula::Mark;
using Is = Objects::Is;

Evaluator::Evaluator(const Recipe& recipe, const RecipeSetting& setting, Budget& budget)
    : objects(setting.given.size(), budget),
      empty_word(objects.atom("")),
      empty_set(objects.states(0, 0)),
      recipe_(recipe),
      setting_(setting),
      budget_(budget),
      yes_(objects.atom("true")),
      no_(objects.atom("false")),
      some_word_(objects.atom("a word")),
      cached_(recipe.caches) {
  for (const GivenAutomaton& given : setting.given) {
    symbols_.emplace_back();
    for (const std::string& name : given.alphabet.names())
      symbols_.back().push_back(objects.atom(name));
  }
  for (const std::string& text : recipe.atoms) atoms_.push_back(objects.atom(text));
}

void Evaluator::use(const Specimens& given) {
  given_ = given;
  ++round_;
  // A limit may have ended the last round anywhere.
  objects.abandon(1);
  slots_.assign(recipe_.slots, none);
  trail_.clear();
  misfit_slot_ = none;
}

Object Evaluator::refuse(const Formula& term, const std::string& cause) {
  if (misfit_slot_ == none) throw SyntaxError(cause, term.place);
  return empty_set;
}

Object Evaluator::value(const Formula& term) {
  budget_.spend(3);
  if (term.op == Op::variable) return slots_[term.index];
  if (term.op == Op::atom) return atoms_[term.index];
  if (misfit_slot_ != none) return empty_set;
  if (term.cache == Formula::uncached) return computed(term);
  if (cached_[term.cache].round != round_) cached_[term.cache] = {round_, computed(term)};
  return cached_[term.cache].value;
}

Object Evaluator::set(const Formula& term) {
  const Object object = value(term);
  return objects.is_set(object) ? object : objects.set_of(object);
}

Object Evaluator::computed(const Formula& term) {
  switch (term.op) {
    case Op::defined:
      return called(term);
    case Op::states:
      return objects.states(term.index, given_[term.index]->all());
    case Op::start:
      return Objects::state(term.index, 0);
    case Op::accepting:
      return objects.states(term.index, given_[term.index]->accepting);
    case Op::triples:
      return triples(term.index);
    case Op::step:
    case Op::run:
    case Op::step_back:
      return moved(term);
    case Op::tuple:
      return of_items(term, Is::tuple);
    case Op::listing:
      return of_items(term, Is::set);
    case Op::word:
      return joined(term);
    case Op::builder: {
      const std::size_t opened = objects.open();
      solve(term, 1, true);
      return objects.close(Is::set, opened);
    }
    case Op::cases:
      return by_cases(term);
    case Op::product:
    case Op::power:
      return product_of(term);
    case Op::power_set:
      return subsets(set(term.operands[0]));
    case Op::words:
      return refuse(term, "this set is infinite. Only δ* can take its words, as in \"∃w ∈ Σ*\".");
    case Op::size:
      return objects.number(static_cast<std::int64_t>(objects.size(set(term.operands[0]))));
    case Op::unite_all: {
      const Object sets = set(term.operands[0]);
      const std::size_t opened = objects.open();
      for (std::size_t i = 0; i < objects.size(sets); ++i)
        objects.push_members(objects.item(sets, i));
      return objects.close(Is::set, opened);
    }
    default:
      break;
  }
  if (term.op < Op::equal) return combined(term);
  // A flag that is 0 or 1 stays so when it is flipped.
  const bool is_bit = (term.op == Op::negation || term.op >= Op::all) && term.op != Op::some &&
                      !term.operands.empty() && term.operands[0].op == Op::variable &&
                      objects.number_of(value(term.operands[0]));
  const bool is_true = holds(term);
  return is_bit ? objects.number(is_true ? 1 : 0) : is_true ? yes_ : no_;
}

Object Evaluator::of_items(const Formula& term, Is is) {
  const std::size_t opened = objects.open();
  for (const Formula& operand : term.operands) objects.push(value(operand));
  return objects.close(is, opened);
}

Object Evaluator::joined(const Formula& term) {
  std::string text;
  for (const Formula& operand : term.operands) {
    const Object piece = value(operand);
    if (objects.is(piece) != Is::atom)
      return refuse(operand, fmt::format("{} is not a word.", objects.show(piece)));
    budget_.spend(objects.text(piece).size());
    text += objects.text(piece);
  }
  return objects.atom(text);
}

// Q² × {0, 1} holds triples, as Q × Q × {0, 1} does.
Object Evaluator::product_of(const Formula& term) {
  constexpr std::int64_t most_factors = 64;
  std::vector<Object> factors;
  for (const Formula& factor : term.op == Op::power ? std::span(&term, 1) : term.operands) {
    const bool is_power = factor.op == Op::power;
    const std::int64_t copies =
        is_power ? number(factor.operands[1], value(factor.operands[1])) : 1;
    if (copies < 1 || copies > most_factors)
      return refuse(factor, fmt::format("this exponent must be from 1 to {}.", most_factors));
    factors.insert(factors.end(), static_cast<std::size_t>(copies),
                   value(is_power ? factor.operands[0] : factor));
  }
  if (term.op == Op::product && factors.size() == 2 && objects.number_of(factors[0]) &&
      objects.number_of(factors[1]))
    return of_numbers(term, factors[0], factors[1]);
  for (Object& factor : factors) factor = objects.is_set(factor) ? factor : objects.set_of(factor);
  return factors.size() == 1 ? factors[0] : product(factors);
}

Object Evaluator::product(const std::vector<Object>& factors) {
  if (std::find(factors.begin(), factors.end(), empty_set) != factors.end()) return empty_set;
  const std::size_t opened = objects.open();
  std::vector<std::size_t> chosen(factors.size());
  for (std::size_t turning = 1; turning > 0;) {
    const std::size_t tuple = objects.open();
    for (std::size_t i = 0; i < factors.size(); ++i)
      objects.push(objects.item(factors[i], chosen[i]));
    objects.push(objects.close(Is::tuple, tuple));
    turning = factors.size();
    while (turning > 0 && ++chosen[turning - 1] == objects.size(factors[turning - 1]))
      chosen[--turning] = 0;
  }
  return objects.close(Is::set, opened);
}

Object Evaluator::subsets(Object set) {
  constexpr std::size_t most_members = 40;
  const std::size_t size = objects.size(set);
  // Paying first ends a hopeless one before it takes any memory.
  budget_.spend(std::uint64_t{64} << std::min(size, most_members));
  if (size > most_members) budget_.spend(UINT64_MAX);
  const std::size_t opened = objects.open();
  for (std::uint64_t chosen = 0; chosen >> size == 0; ++chosen) {
    const std::size_t subset = objects.open();
    for (std::size_t i = 0; i < size; ++i) {
      if ((chosen >> i & 1) != 0) objects.push(objects.item(set, i));
    }
    objects.push(objects.close(Is::set, subset));
  }
  return objects.close(Is::set, opened);
}

std::int64_t Evaluator::number(const Formula& term, Object object) {
  if (const std::optional<std::int64_t> known = objects.number_of(object)) return *known;
  refuse(term, fmt::format("a number is needed here, and this is {}.", objects.show(object)));
  return 1;
}

Object Evaluator::of_numbers(const Formula& term, Object left, Object right) {
  budget_.spend(12);
  const std::int64_t a = number(term.operands.front(), left);
  const std::int64_t b = number(term.operands.back(), right);
  if (term.op == Op::plus) return objects.number(a + b);
  if (term.op == Op::minus) return objects.number(a - b);
  if (term.op == Op::product) return objects.number(a * b);
  if (term.op == Op::modulo)
    return b > 0 ? objects.number((a % b + b) % b) : refuse(term, "a modulus must be positive.");
  const std::size_t opened = objects.open();
  for (std::int64_t each = a; each <= b; ++each) objects.push(objects.number(each));
  return objects.close(Is::set, opened);
}

Object Evaluator::combined(const Formula& term) {
  const Formula& second = term.operands[1];
  Object left = value(term.operands[0]);
  const bool counts = (term.op == Op::plus || term.op == Op::minus) && objects.number_of(left);
  if (counts || term.op == Op::modulo || term.op == Op::range)
    return of_numbers(term, left, value(second));
  if (term.op == Op::plus && !objects.is_set(left) && objects.number_of(value(second)))
    return of_numbers(term, left, value(second));
  if (!objects.is_set(left)) left = objects.set_of(left);
  const bool filters = term.op == Op::intersect || term.op == Op::minus;
  const std::size_t opened = objects.open();
  for (std::size_t i = 0; i < objects.size(left); ++i) {
    const Object member = objects.item(left, i);
    if (term.op == Op::unite_apart && contains(second, member))
      refuse(term, fmt::format("both sides hold {}. Tag the copies, as in Q × {{1}} ∪ Q × {{2}}.",
                               objects.show(member)));
    if (!filters || contains(second, member) == (term.op == Op::intersect)) objects.push(member);
  }
  if (!filters) objects.push_members(value(second));
  return objects.close(Is::set, opened);
}

Object Evaluator::called(const Formula& term) {
  budget_.spend(12);
  const RecipeDefinition& definition = recipe_.definitions[term.index];
  // An argument may call the same function, so none is set until all are known.
  const Object arguments = term.operands.empty() ? empty_set : of_items(term, Is::tuple);
  for (std::size_t i = 0; i < term.operands.size(); ++i)
    slots_[definition.first_slot + i] = objects.item(arguments, i);
  const Object result = value(definition.value);
  if (result != none) return result;
  return refuse(term,
                fmt::format("{}{} is not defined.", definition.name, objects.show(arguments)));
}

Object Evaluator::by_cases(const Formula& term) {
  const bool gathers = term.mark == Mark::gathers;
  const std::size_t opened = objects.open();
  std::size_t first_stated = none;
  for (const bool is_last_resort : {false, true}) {
    for (const Formula& each : term.operands) {
      const std::size_t before = objects.pushed(opened).size();
      if ((each.mark == Mark::otherwise) != is_last_resort || (is_last_resort && before > 0) ||
          !solve(each, 1, true) || (gathers && each.mark != Mark::always))
        continue;
      const std::span<const Object> values = objects.pushed(opened);
      first_stated = std::min(first_stated, before);
      for (const Object other : values.subspan(before)) {
        if (other != values[first_stated])
          refuse(each, fmt::format("this gives a second value: {}, besides {}.",
                                   objects.show(other), objects.show(values[first_stated])));
      }
    }
  }
  const Object values = objects.close(Is::set, opened);
  if (values == empty_set) return term.mark == Mark::is_partial ? none : empty_set;
  if (objects.size(values) == 1) return objects.item(values, 0);
  const std::size_t united = objects.open();
  for (std::size_t i = 0; i < objects.size(values); ++i)
    objects.push_members(objects.item(values, i));
  return objects.close(Is::set, united);
}

}  // namespace myhill
