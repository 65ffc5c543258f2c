// Exact division in a set. A slash rounds down, but \frac{n}{2} = m means n = 2m. The parser marks
// such a quotient, and these functions turn what holds it into arithmetic on whole numbers.
#pragma once

#include "core/sets/expression.hpp"

namespace myhill {

Expression exact_quotient(Expression dividend, Expression divisor);
// Multiplies both sides of a comparison by their denominators. Adds to `conditions` that those
// are positive.
void clear_denominators(Expression& left, Expression& right, std::vector<Expression>& conditions);
Expression rounded_down(const Expression& term);
// For a term that must be a whole number. Adds to `conditions` that it is.
void make_whole(Expression& term, std::vector<Expression>& conditions);
// The same within each test of a condition, which is then false of any other number.
void make_tests_whole(Expression& condition);

}  // namespace myhill
