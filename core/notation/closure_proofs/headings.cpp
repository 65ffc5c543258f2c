#include "core/notation/closure_proofs/headings.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/notation/closure_proofs/formulas.hpp"
#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

using Op = Formula::Op;
using Mark = Formula::Mark;

// Whether it says no more than that q is a state, or a is a symbol.
bool is_plain_declaration(const Formula& part) {
  if (part.op == Op::all || part.op == Op::for_all)
    return part.mark != Mark::otherwise &&
           std::all_of(part.operands.begin(), part.operands.end(), is_plain_declaration);
  return part.op == Op::name ||
         (part.op == Op::member && is_listed(part.operands[1].text, "Q Q' Q1 Q2 Σ"));
}

// Of a quantifier, a rule gets the parts that are about its own variables.
void restrict(const Formula& left, Formula& one_case, Formula condition) {
  if (condition.mark == Mark::otherwise) {
    one_case.mark = Mark::otherwise;
    return;
  }
  for (std::size_t i = 0; condition.op == Op::for_all && i < 2; ++i) {
    std::vector<Formula> parts = conjuncts_of(condition.operands[i]);
    std::erase_if(parts, [&](const Formula& part) {
      const std::vector<std::string> names =
          names_in(part.op == Op::member ? part.operands[0] : part);
      return std::none_of(names.begin(), names.end(), [&](const std::string& name) {
        return mentions(left, name) || mentions(one_case, name);
      });
    });
    condition.operands[i] = formula_of(Op::all, {}, std::move(parts));
  }
  add_condition(one_case, condition);
}

}  // namespace

void add_condition(Formula& one_case, const Formula& condition) {
  one_case.operands[1] = joined(Op::all, condition, std::move(one_case.operands[1]));
  if (one_case.mark == Mark::always) one_case.mark = Mark::none;
}

void Headings::open(Formula condition, std::size_t indent, Reach reach) {
  if (reach != Reach::its_line)
    std::erase_if(open_,
                  [&](const Heading& each) { return each.indent >= indent && each.uses > 0; });
  open_.push_back({std::move(condition), indent, reach});
}

void Headings::begin_line(std::size_t indent) {
  std::erase_if(open_, [&](const Heading& each) {
    return each.reach == Reach::its_line ||
           (each.reach == Reach::indented_lines && indent <= each.indent);
  });
}

void Headings::apply(const Formula& left, Formula& one_case) {
  for (Heading& each : open_) {
    const bool is_about_rules = each.condition.op == Op::for_all && each.reach != Reach::its_line;
    if (is_about_rules && left.op != Op::call) continue;
    restrict(left, one_case, each.condition);
    // The cases of one rule share its left side, and count once.
    if (left.place.begin != std::exchange(each.last_left, left.place.begin)) ++each.uses;
    if (each.uses == 2 && each.reach == Reach::until_the_next) doubt_reach(each.condition);
  }
}

void Headings::apply_after(WrittenDefinition& rule, const Formula& condition, bool to_every_case) {
  for (Formula& each : rule.cases) {
    if (to_every_case || &each == &rule.cases.back()) restrict(rule.left, each, condition);
  }
  if (condition.op == Op::for_all) doubt_reach(condition);
}

void Headings::doubt_reach(const Formula& condition) {
  const bool is_known = !doubts_.empty() && doubts_.back().span.begin == condition.place.begin;
  if (is_plain_declaration(condition) || is_known) return;
  add_doubt(doubts_, {fmt::format("It is not clear which rules this is about. Put it after each."),
                      condition.place, true});
}

}  // namespace myhill
