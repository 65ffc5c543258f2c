#include "core/smt/terms.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill::smt {

Term number(Integer value) {
  return value < 0 ? fmt::format("(- {})", -value) : std::to_string(value);
}

Term call(std::string_view op, const Terms& arguments) {
  constexpr std::size_t longest_term = 2'000'000;
  Term term = fmt::format("({} {})", op, join(arguments, " "));
  if (term.size() > longest_term) throw Unencodable();
  return term;
}

Term all(const Terms& conditions) { return conditions.empty() ? "true" : call("and", conditions); }
Term any(const Terms& conditions) { return conditions.empty() ? "false" : call("or", conditions); }

}  // namespace myhill::smt
