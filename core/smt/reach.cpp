#include <algorithm>
#include <set>
#include <utility>

#include "core/smt/claim.hpp"
#include "core/support/error.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

constexpr Integer farthest = 1'000'000'000'000'000;

Integer capped_product(Integer a, Integer b) { return a > farthest / b ? farthest : a * b; }

// Adds each constant above 1 as often as it is written.
void add_constants(const Expression& term, std::vector<Integer>& constants) {
  if (term.op < Op::equal && term.variables().empty()) {
    if (const Integer size = std::abs(term.constant().value_or(0)); size > 1)
      constants.push_back(size);
    return;
  }
  for (const Expression& operand : term.operands) add_constants(operand, constants);
}

std::vector<Integer> constants_of(const SetLanguage& set) {
  std::vector<Integer> constants;
  each_exponent(set.pattern, [&](const Expression& term) { add_constants(term, constants); });
  add_constants(set.condition, constants);
  return constants;
}

bool is_curved(const Expression& term) {
  bool found = false;
  term.each([&](const Expression& part) {
    const auto varies = [](const Expression& operand) { return !operand.variables().empty(); };
    found |= (part.op == Op::multiply &&
              std::all_of(part.operands.begin(), part.operands.end(), varies)) ||
             ((part.op == Op::power || part.op == Op::factorial) && varies(part));
  });
  return found;
}

// The values of a term such as 13k² + 91 are too sparse for any other landmark to meet.
void add_sparse_values(const Expression& term, Integer last, std::vector<Integer>& marks) {
  constexpr Integer one_by_one = 20;
  for (const Expression& operand : term.operands) add_sparse_values(operand, last, marks);
  const std::vector<std::size_t> used = term.variables();
  if (term.op >= Op::equal || !is_curved(term)) return;
  Budget budget(100'000);
  try {
    for (Integer n = 1; n < last; n += 1 + n / one_by_one * one_by_one) {
      const Ranges values(*std::max_element(used.begin(), used.end()) + 1, Interval::exactly(n));
      const Integer value = value_of(term, values, budget).value_or(0);
      if (value > last) return;
      if (value > 1) marks.push_back(value);
    }
  } catch (const LimitReached&) {
    // The rest are larger still.
  }
}

// `scale` is the product of the language's constants.
std::vector<Integer> landmarks_up_to(Integer last, const std::set<Integer>& constants,
                                     Integer scale) {
  std::set<Integer> marks{scale};
  std::set<Integer> bases = constants;
  bases.insert({2, 3, 5, 7, 10});
  for (const Integer base : bases) {
    for (Integer power = base; power < last; power = capped_product(power, base))
      marks.insert(power);
    for (const Integer other : constants) marks.insert(capped_product(base, other));
  }
  for (Integer n = 1, factorial = 1; factorial < last; factorial = capped_product(factorial, ++n))
    marks.insert(factorial);
  Integer primorial = 1;
  for (const Integer prime : {2, 3, 5, 7, 11, 13, 17, 19}) marks.insert(primorial *= prime);
  for (Integer root = 11; root < last / root; root = 2 * root + 1) {
    marks.insert({root * root, root * (root + 1) / 2, capped_product(root * root, root)});
    Integer prime = root * root;
    while (Expression::of(Op::is_prime, Expression::number(prime)).constant() != 1) ++prime;
    marks.insert(prime);
  }
  for (Integer before = 1, fibonacci = 2; fibonacci < std::min<Integer>(last, 20'000);)
    marks.insert(fibonacci += std::exchange(before, fibonacci));
  return {marks.begin(), marks.upper_bound(last)};
}

}  // namespace

Reach::Reach(const SetLanguage& language, const std::vector<Expression>& terms,
             std::size_t pieces) {
  std::vector<Integer> written;
  Integer product = 1;
  language.each_pattern([&](const SetLanguage& set) {
    for (const Integer constant : constants_of(set)) {
      written.push_back(constant);
      product = capped_product(product, constant);
    }
    // An automaton puts a change off by no more than its states.
    for (const Variable& variable : set.variables) {
      if (variable.automaton && variable.automaton->size() > 1)
        written.push_back(variable.automaton->size());
    }
  });
  for (const Expression& term : terms) add_constants(term, written);
  const std::set<Integer> constants(written.begin(), written.end());
  const Integer blocks = static_cast<Integer>(std::max<std::size_t>(3, pieces + 1));
  const Integer largest = constants.empty() ? 1 : *constants.rbegin();
  if (largest > farthest / 1000 / blocks) number_too_large();
  near = blocks * largest + 4;
  late = std::max(near, std::min(product, farthest / 1000) + near / 2);
  for (const Integer constant : constants) far = capped_product(far, constant);
  far = std::max({far, 100 * near, 10 * late});
  // Far enough for a failure as rare as the factorials to come again.
  constexpr Integer beyond_far = 1000;
  const Integer last = capped_product(far, beyond_far);
  landmarks = landmarks_up_to(last, constants, product);
  language.each_pattern([&](const SetLanguage& set) {
    each_exponent(set.pattern,
                  [&](const Expression& term) { add_sparse_values(term, last, landmarks); });
    add_sparse_values(set.condition, last, landmarks);
  });
  std::sort(landmarks.begin(), landmarks.end());
  landmarks.erase(std::unique(landmarks.begin(), landmarks.end()), landmarks.end());
}

}  // namespace myhill
