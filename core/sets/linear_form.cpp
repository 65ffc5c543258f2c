#include "core/sets/linear_form.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

Integer small(Integer value) {
  constexpr Integer largest = 1 << 24;
  if (value > largest || value < -largest) number_too_large();
  return value;
}

}  // namespace

void LinearForm::add(const LinearForm& term, Integer times) {
  for (const auto& [variable, factor] : term.factors)
    factors[variable] = small(factors[variable] + small(times) * small(factor));
  std::erase_if(factors, [](const auto& entry) { return entry.second == 0; });
  constant = small(constant + small(times) * small(term.constant));
}

std::optional<LinearForm> as_linear(const Expression& term) {
  if (const std::optional<Integer> value = term.constant()) return LinearForm{{}, small(*value)};
  if (term.op == Op::variable) return LinearForm{{{term.index(), 1}}};
  if (term.op != Op::add && term.op != Op::subtract && term.op != Op::multiply) return std::nullopt;
  std::optional<LinearForm> left = as_linear(term.operands[0]);
  std::optional<LinearForm> right = as_linear(term.operands[1]);
  if (!left || !right) return std::nullopt;
  if (term.op != Op::multiply) {
    left->add(*right, term.op == Op::add ? 1 : -1);
    return left;
  }
  if (!left->factors.empty()) std::swap(left, right);
  if (!left->factors.empty()) return std::nullopt;
  LinearForm product;
  product.add(*right, left->constant);
  return product;
}

std::optional<LinearForm> difference_in(const Expression& test) {
  if (test.op != Op::equal && test.op != Op::less_or_equal) return std::nullopt;
  return as_linear(Expression::of(Op::subtract, test.operands[0], test.operands[1]));
}

}  // namespace myhill
