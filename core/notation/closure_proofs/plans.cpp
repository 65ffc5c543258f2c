#include "core/notation/closure_proofs/plans.hpp"

#include <fmt/format.h>

#include <span>

#include "core/notation/closure_proofs/formulas.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Formula::Op;

bool is_same_variable(const Formula& term, const Formula& variable) {
  return term.op == Op::variable && term.index == variable.index;
}

bool uses(const Formula& formula, const Formula& variable) {
  return any_part(formula, [&](const Formula& part) { return is_same_variable(part, variable); });
}

bool uses_any(const Formula& formula, const std::vector<Formula>& variables) {
  return std::any_of(variables.begin(), variables.end(),
                     [&](const Formula& variable) { return uses(formula, variable); });
}

bool is_move(const Formula& term) {
  return term.op == Op::step || term.op == Op::run || term.op == Op::step_back;
}

bool is_of_given_states(const Formula& term) {
  return is_move(term) || term.op == Op::states || term.op == Op::start || term.op == Op::accepting;
}

Formula states_of(const Formula& term) { return {.op = Op::states, .index = term.index}; }

class Planner {
 public:
  Planner(Formula element, std::vector<Formula> conditions, std::vector<Formula> unbound,
          const DefaultDomains& domains)
      : conditions_(std::move(conditions)), unbound_(std::move(unbound)), domains_(domains) {
    steps_.push_back(std::move(element));
  }

  std::vector<Formula> run() {
    do {
      while (take_first([&](Formula& test) { return !uses_any(test, unbound_); })) continue;
    } while (take_first([&](Formula& each) { return becomes_binding(each); }) ||
             take_first([&](Formula& each) { return becomes_search(each); }) || add_default());
    for (const Formula& step : steps_) {
      if (step.op != Op::each_word) continue;
      const Formula variable = step.operands[0];
      for (Formula& other : steps_) {
        if (&other != &step) mark_word(other, variable, false);
      }
    }
    return std::move(steps_);
  }

 private:
  template <class Becomes>
  bool take_first(Becomes becomes_step) {
    const auto found = std::find_if(conditions_.begin(), conditions_.end(), becomes_step);
    if (found == conditions_.end()) return false;
    steps_.push_back(std::move(*found));
    conditions_.erase(found);
    std::erase_if(unbound_, [&](const Formula& variable) { return uses(steps_.back(), variable); });
    return true;
  }

  [[nodiscard]] bool can_fill(const Formula& pattern, const Formula& source) const {
    return is_pattern(pattern, unbound_) && !uses_any(source, unbound_);
  }

  bool becomes_binding(Formula& condition) const {
    if (condition.op != Op::equal) return false;
    std::vector<Formula>& sides = condition.operands;
    if (can_fill(sides[1], sides[0])) std::swap(sides[0], sides[1]);
    if (!can_fill(sides[0], sides[1])) return false;
    condition.op = Op::bind;
    return true;
  }

  bool becomes_search(Formula& condition) const {
    std::vector<Formula>& sides = condition.operands;
    if ((condition.op != Op::member && condition.op != Op::subset) || !can_fill(sides[0], sides[1]))
      return false;
    if (condition.op == Op::subset) sides[1] = joined(Op::power_set, std::move(sides[1]));
    condition.op =
        sides[1].op == Op::words && sides[0].op == Op::variable ? Op::each_word : Op::each;
    return true;
  }

  bool add_default() {
    if (unbound_.empty()) return false;
    const Formula& element = steps_[0];
    const bool may_be_built =
        domains_.built_states && uses_any(element, unbound_) && is_pattern(element, unbound_);
    for (const Formula& variable : unbound_) {
      if (may_be_built && domains_.built_states_come_first) break;
      std::vector<Formula> domains;
      for (const Formula& condition : conditions_) add_domains(condition, variable, false, domains);
      if (domains.empty()) add_domains(element, variable, false, domains);
      if (domains.empty()) continue;
      Formula domain = domains[0];
      for (const Formula& other : std::span(domains).subspan(1)) {
        if (domain.op != Op::words &&
            (other.op != domain.op || other.op != Op::states || other.index != domain.index))
          domain = other.op == Op::words ? other : joined(Op::unite, std::move(domain), other);
      }
      conditions_.insert(conditions_.begin(), joined(Op::member, variable, std::move(domain)));
      return true;
    }
    const auto is_exponent = [&](const Formula& part) {
      return part.op == Op::power && uses(part.operands[1], unbound_[0]);
    };
    if (std::any_of(conditions_.begin(), conditions_.end(),
                    [&](const Formula& each) { return any_part(each, is_exponent); }))
      throw SyntaxError(
          "an exponent cannot range over all numbers. For 1^n, write \"w for some w ∈ 1*\".",
          unbound_[0].place);
    if (!may_be_built)
      throw SyntaxError(
          fmt::format("nothing says what {0} ranges over. Add \"{0} ∈ Q\" or the like.",
                      unbound_[0].text),
          unbound_[0].place);
    conditions_.insert(conditions_.begin(), joined(Op::member, element, *domains_.built_states));
    return true;
  }

  // What the variable's uses say of it: δ takes a state, and then a symbol or a word.
  void add_domains(const Formula& formula, const Formula& variable, bool is_denied,
                   std::vector<Formula>& domains) const {
    const std::vector<Formula>& parts = formula.operands;
    const bool is_capital = variable.text[0] >= 'A' && variable.text[0] <= 'Z';
    if (is_move(formula) && is_same_variable(parts[0], variable))
      domains.push_back(is_capital ? joined(Op::power_set, states_of(formula))
                                   : states_of(formula));
    if (is_move(formula) && (is_same_variable(parts[1], variable) ||
                             (parts[1].op == Op::word && uses(parts[1], variable)))) {
      const bool is_word =
          holds(std::string_view(formula.op == Op::run ? "uvwxyz" : "w"), variable.text[0]);
      Formula symbols = domains_.alphabet(formula.index);
      domains.push_back(is_word ? joined(Op::words, std::move(symbols)) : std::move(symbols));
    }
    for (std::size_t side = 0; side < (formula.op == Op::equal    ? 2
                                       : formula.op == Op::member ? 1
                                                                  : 0);
         ++side) {
      const Formula& other = parts[1 - side];
      if (!is_same_variable(parts[side], variable)) continue;
      if (is_of_given_states(other)) {
        domains.push_back(states_of(other));
      } else if (!is_denied && other.op != Op::variable &&
                 !any_part(other, [](const Formula& part) { return part.op == Op::variable; })) {
        domains.push_back(formula.op == Op::equal ? joined(Op::listing, other) : other);
      }
    }
    for (const Formula& part : parts)
      add_domains(part, variable,
                  is_denied || formula.op == Op::negation || formula.op == Op::differ, domains);
  }

  // The evaluator knows a word only by where it leads, so nothing else may be asked about it.
  void mark_word(Formula& formula, const Formula& variable, bool is_read) const {
    if (is_same_variable(formula, variable)) {
      if (!is_read)
        throw SyntaxError(
            fmt::format(
                "{0} ranges over infinitely many words, so it can only be read by δ*, as in "
                "δ*(q, {0}) ∈ F.",
                variable.text),
            formula.place);
      formula.mark = Formula::Mark::ranges_words;
    }
    if (formula.op == Op::step && uses(formula.operands[1], variable)) formula.op = Op::run;
    for (std::size_t i = 0; i < formula.operands.size(); ++i) {
      const bool is_told_from_empty = formula.op == Op::equal &&
                                      formula.operands[i].op == Op::variable &&
                                      is_empty_word(formula.operands[1 - i]);
      mark_word(formula.operands[i], variable,
                (formula.op == Op::run && i == 1) || (formula.op == Op::word && is_read) ||
                    is_told_from_empty);
    }
  }

  std::vector<Formula> steps_, conditions_, unbound_;
  const DefaultDomains& domains_;
};

}  // namespace

bool is_pattern(const Formula& term, const std::vector<Formula>& unbound) {
  if (term.op != Op::tuple) return term.op == Op::variable || !uses_any(term, unbound);
  return std::all_of(term.operands.begin(), term.operands.end(),
                     [&](const Formula& part) { return is_pattern(part, unbound); });
}

std::vector<Formula> planned(Formula element, std::vector<Formula> conditions,
                             std::vector<Formula> unbound, const DefaultDomains& domains) {
  return Planner(std::move(element), std::move(conditions), std::move(unbound), domains).run();
}

}  // namespace myhill
