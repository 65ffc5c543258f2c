// Conditions, membership, and the search for the values of a builder's variables.
#include <fmt/format.h>

#include <utility>

#include "core/closure_proofs/evaluator.hpp"

namespace myhill {

using Op = Formula::Op;
using Is = Objects::Is;

bool Evaluator::holds(const Formula& condition) {
  budget_.spend(3);
  if (misfit_slot_ != none) return false;
  const std::vector<Formula>& operands = condition.operands;
  switch (condition.op) {
    case Op::equal:
      return are_equal(condition);
    case Op::member:
      return contains(operands[1], value(operands[0]));
    case Op::subset:
      return is_within(set(operands[0]), operands[1]);
    case Op::less: {
      const std::int64_t left = number(operands[0], value(operands[0]));
      return left < number(operands[1], value(operands[1]));
    }
    case Op::negation:
      return !holds(operands[0]);
    case Op::all:
      return std::all_of(operands.begin(), operands.end(),
                         [&](const Formula& each) { return holds(each); });
    case Op::any:
      return holds_for_any(condition);
    case Op::differ: {
      const bool left = holds(operands[0]);
      return left != holds(operands[1]);
    }
    case Op::some:
      return solve(condition, 1, false);
    default:
      break;
  }
  const Object flag = value(condition);
  const std::optional<std::int64_t> bit = objects.number_of(flag);
  if (flag != yes_ && flag != no_ && bit != 0 && bit != 1)
    refuse(condition,
           fmt::format("a condition is needed here, and this is {}.", objects.show(flag)));
  return flag == yes_ || bit == 1;
}

// "δ(q, a) ∈ F or q = new" holds for new, whichever side comes first.
bool Evaluator::holds_for_any(const Formula& condition) {
  std::uint32_t misfit = none;
  for (const Formula& operand : condition.operands) {
    if (holds(operand) && misfit_slot_ == none) return true;
    misfit = std::min(misfit, std::exchange(misfit_slot_, none));
  }
  misfit_slot_ = misfit;
  return false;
}

// Courses differ on whether a DFA's δ gives a state or a set of one.
bool Evaluator::are_equal(const Formula& condition) {
  const Formula& left = condition.operands[0];
  const Formula& right = condition.operands[1];
  const auto is_move = [](const Formula& term) {
    return term.op == Op::step || term.op == Op::run;
  };
  const bool as_sets = is_move(left) || is_move(right);
  const Object first = value(left);
  const Object second = value(right);
  const auto is_given_set = [](const Formula& term) {
    return term.op == Op::states || term.op == Op::accepting;
  };
  if (is_given_set(right) && objects.is(first) == Is::state)
    refuse(condition,
           fmt::format("the state {} is compared with a set. Write ∈ or ∉.", objects.show(first)));
  if (!as_sets || objects.is_set(first) == objects.is_set(second)) return first == second;
  return objects.is_set(first) ? first == objects.set_of(second) : objects.set_of(first) == second;
}

bool Evaluator::is_within(Object set, const Formula& whole) {
  for (std::size_t i = 0; i < objects.size(set); ++i) {
    if (!contains(whole, objects.item(set, i))) return false;
  }
  return true;
}

bool Evaluator::contains(const Formula& set, Object member) {
  budget_.spend(4);
  if (misfit_slot_ != none) return false;
  const std::vector<Formula>& operands = set.operands;
  if (set.cache != Formula::uncached && cached_[set.cache].round == round_)
    return objects.has_member(cached_[set.cache].value, member);
  if (set.op == Op::defined && operands.empty())
    return contains(recipe_.definitions[set.index].value, member);
  if (set.op == Op::unite || set.op == Op::unite_apart)
    return contains(operands[0], member) || contains(operands[1], member);
  if (set.op == Op::intersect)
    return contains(operands[0], member) && contains(operands[1], member);
  if (set.op == Op::minus) return contains(operands[0], member) && !contains(operands[1], member);
  if (set.op == Op::power_set) return objects.is_set(member) && is_within(member, operands[0]);
  if (set.op == Op::product &&
      std::none_of(operands.begin(), operands.end(),
                   [](const Formula& factor) { return factor.op == Op::power; })) {
    bool fits = objects.is(member) == Is::tuple && objects.size(member) == operands.size();
    for (std::size_t i = 0; fits && i < operands.size(); ++i)
      fits = contains(operands[i], objects.item(member, i));
    return fits;
  }
  if (set.mark != Formula::Mark::by_pattern) return objects.has_member(value(set), member);
  const std::size_t trail = trail_.size();
  const bool found = match(operands[0], member) && solve(set, 1, false);
  unwind(trail);
  return found;
}

bool Evaluator::match(const Formula& pattern, Object object) {
  budget_.spend(2);
  if (pattern.op == Op::variable && slots_[pattern.index] == none) {
    slots_[pattern.index] = object;
    trail_.push_back(pattern.index);
    return true;
  }
  if (pattern.op != Op::tuple) return value(pattern) == object;
  if (objects.is(object) != Is::tuple || objects.size(object) != pattern.operands.size())
    return false;
  for (std::size_t i = 0; i < pattern.operands.size(); ++i) {
    if (!match(pattern.operands[i], objects.item(object, i))) return false;
  }
  return true;
}

bool Evaluator::is_settled(const Formula& pattern) const {
  if (pattern.op == Op::variable) return slots_[pattern.index] != none;
  return pattern.op != Op::tuple ||
         std::all_of(pattern.operands.begin(), pattern.operands.end(),
                     [&](const Formula& part) { return is_settled(part); });
}

void Evaluator::unwind(std::size_t trail) {
  for (; trail_.size() > trail; trail_.pop_back()) {
    slots_[trail_.back()] = none;
    if (misfit_slot_ == trail_.back()) misfit_slot_ = none;
  }
}

bool Evaluator::solve(const Formula& builder, std::size_t step, bool lists) {
  budget_.spend(3);
  if (misfit_slot_ != none) return false;
  if (step == builder.operands.size()) {
    if (!lists) return true;
    const Object element = value(builder.operands[0]);
    if (misfit_slot_ == none) objects.push(element);
    return misfit_slot_ == none;
  }
  const Formula& next = builder.operands[step];
  if (next.op == Op::each) return solve_each(builder, step, lists);
  if (next.op == Op::each_word) return solve_each_word(builder, step, lists);
  if (next.op != Op::bind) return holds(next) && solve(builder, step + 1, lists);
  const std::size_t trail = trail_.size();
  const bool found =
      match(next.operands[0], value(next.operands[1])) && solve(builder, step + 1, lists);
  unwind(trail);
  return found;
}

bool Evaluator::solve_each(const Formula& builder, std::size_t step, bool lists) {
  const Formula& pattern = builder.operands[step].operands[0];
  const Formula& domain = builder.operands[step].operands[1];
  if (is_settled(pattern))
    return contains(domain, value(pattern)) && solve(builder, step + 1, lists);
  const Object items = set(domain);
  const std::size_t trail = trail_.size();
  bool found = false;
  for (std::size_t i = 0; i < objects.size(items) && misfit_slot_ == none && (lists || !found);
       ++i) {
    const Object item = objects.item(items, i);
    if (pattern.op == Op::tuple) note_shape(pattern, item);
    found |= match(pattern, item) && solve(builder, step + 1, lists);
    unwind(trail);
  }
  return found;
}

void Evaluator::note_shape(const Formula& pattern, Object item) {
  budget_.spend(mismatches_.size());
  auto known = std::find_if(mismatches_.begin(), mismatches_.end(),
                            [&](const Mismatch& each) { return each.pattern == &pattern; });
  if (known == mismatches_.end()) known = mismatches_.insert(known, {&pattern, item});
  if (objects.is(item) == Is::tuple && objects.size(item) == pattern.operands.size())
    known->example.reset();
}

Evaluator::Fit Evaluator::apply(const MoveRule& rule, Object state, Object symbol) {
  Fit fit = Fit::wrong_shape;
  if (match(rule.symbol, symbol) && match(rule.state, state)) {
    solve(rule.targets, 1, true);
    fit = misfit_slot_ == none ? Fit::fits : Fit::misfit;
  }
  unwind(0);
  return fit;
}

}  // namespace myhill
