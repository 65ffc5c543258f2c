#include "core/pumping/smt.hpp"

#include <fmt/core.h>

#include <numeric>

#include "core/support/text.hpp"

namespace myhill::smt {
namespace {

using Op = Expression::Op;

constexpr std::size_t longest_term = 2'000'000;

Term plus(const Term& a, const Term& b) { return a == "0" ? b : b == "0" ? a : call("+", {a, b}); }
Term minus(const Term& a, const Term& b) { return b == "0" ? a : call("-", {a, b}); }
Term size_of(const Word& base) { return std::to_string(base.size()); }

Term extreme(const Terms& terms, std::string_view keeps_first) {
  Term result = terms[0];
  for (std::size_t i = 1; i < terms.size(); ++i)
    result = fmt::format("(let ((a! {}) (b! {})) (ite ({} a! b!) a! b!))", result, terms[i],
                         keeps_first);
  return result;
}

Terms joined(Terms some, const Terms& others) {
  for (const Term& term : others) {
    if (!holds(some, term)) some.push_back(term);
  }
  return some;
}

template <class Move>
void move_positions(Segment& segment, Move move) {
  segment.origin = move(segment.origin);
  for (Term& bound : segment.from) bound = move(bound);
  for (Term& bound : segment.to) bound = move(bound);
}

Term symbol_at(const Segment& segment, const Term& position) {
  Term symbol = std::to_string(segment.base[0]);
  const Term offset = call("mod", {minus(position, segment.origin), size_of(segment.base)});
  for (std::size_t i = 1; i < segment.base.size(); ++i)
    symbol = call(
        "ite", {call("=", {offset, std::to_string(i)}), std::to_string(segment.base[i]), symbol});
  return symbol;
}

// Both repeat with a common period, so the first period of their overlap decides.
Term no_clash(const Segment& a, const Segment& b) {
  constexpr std::size_t longest_period = 60;
  const Terms from = joined(a.from, b.from);
  const Terms to = joined(a.to, b.to);
  const std::size_t period = std::lcm(a.base.size(), b.base.size());
  if (period > longest_period) throw Unencodable();
  Terms conditions;
  if (period == 1) {
    if (a.base == b.base) return "true";
    for (const Term& begin : from) {
      for (const Term& end : to) conditions.push_back(call(">=", {begin, end}));
    }
    return any(conditions);
  }
  for (std::size_t offset = 0; offset < period; ++offset) {
    const Term position = plus("begin!", std::to_string(offset));
    conditions.push_back(any({call(">=", {position, "end!"}),
                              call("=", {symbol_at(a, position), symbol_at(b, position)})}));
  }
  return fmt::format("(let ((begin! {}) (end! {})) {})", extreme(from, ">="), extreme(to, "<="),
                     all(conditions));
}

SymbolicWord block(const Word& base, const Term& copies) {
  const Term length = base.size() == 1 ? copies : call("*", {size_of(base), copies});
  return {{{base, "0", {"0"}, {length}}}, length};
}

}  // namespace

Term number(Integer value) {
  return value < 0 ? fmt::format("(- {})", -value) : std::to_string(value);
}

Term call(std::string_view op, const Terms& arguments) {
  Term term = fmt::format("({} {})", op, join(arguments, " "));
  if (term.size() > longest_term) throw Unencodable();
  return term;
}

Term all(const Terms& conditions) { return conditions.empty() ? "true" : call("and", conditions); }
Term any(const Terms& conditions) { return conditions.empty() ? "false" : call("or", conditions); }

SymbolicWord SymbolicWord::slice(const Term& from, const Term& to) const {
  SymbolicWord part{segments, minus(to, from)};
  for (Segment& segment : part.segments) {
    segment.from = joined(segment.from, {from});
    segment.to = joined(segment.to, {to});
    move_positions(segment, [&](const Term& position) { return minus(position, from); });
  }
  return part;
}

SymbolicWord SymbolicWord::reversed() const {
  SymbolicWord result = *this;
  for (Segment& segment : result.segments) {
    std::reverse(segment.base.begin(), segment.base.end());
    segment.from.swap(segment.to);
    move_positions(segment, [&](const Term& position) { return minus(length, position); });
  }
  return result;
}

void SymbolicWord::append(const SymbolicWord& other) {
  constexpr std::size_t most_segments = 100;
  for (Segment segment : other.segments) {
    move_positions(segment, [&](const Term& position) { return plus(length, position); });
    segments.push_back(std::move(segment));
  }
  if (segments.size() > most_segments) throw Unencodable();
  length = plus(length, other.length);
}

Term SymbolicWord::count(Symbol symbol) const {
  Term total = "0";
  for (const Segment& segment : segments) {
    Term inside = "0";
    for (std::size_t i = 0; i < segment.base.size(); ++i) {
      // How many positions before `bound` are at offset i of the base, up to a constant.
      const auto before = [&](const Term& bound) {
        return segment.base.size() == 1
                   ? bound
                   : call("div", {minus(minus(bound, segment.origin), std::to_string(i + 1)),
                                  size_of(segment.base)});
      };
      if (segment.base[i] == symbol) inside = plus(inside, minus(before("end!"), before("begin!")));
    }
    if (inside == "0") continue;
    total =
        plus(total, fmt::format("(let ((begin! {}) (end! {})) (ite (< begin! end!) {} 0))",
                                extreme(segment.from, ">="), extreme(segment.to, "<="), inside));
  }
  return total;
}

Term SymbolicWord::equals(const SymbolicWord& other) const {
  Terms conditions{call("=", {length, other.length})};
  for (const Segment& mine : segments) {
    for (const Segment& theirs : other.segments) conditions.push_back(no_clash(mine, theirs));
  }
  std::erase(conditions, "true");
  return all(conditions);
}

Term Script::natural() {
  Term name = fmt::format("n{}", naturals_++);
  text_ += fmt::format("(declare-const {0} Int)\n(assert (>= {0} 0))\n", name);
  return name;
}

void Script::require(const Term& condition) { text_ += fmt::format("(assert {})\n", condition); }

Term Script::encode(const Expression& expression, const Terms& values) {
  constexpr Integer highest_degree = 6;
  const std::vector<Expression>& operands = expression.operands;
  if (expression.op == Op::variable) return values[expression.index()];
  if (expression.variables().empty()) {
    const std::optional<Integer> value = expression.constant();
    if (!value) throw Unencodable();
    return expression.op < Op::equal ? number(*value) : *value == 1 ? "true" : "false";
  }
  const std::optional<Integer> fixed_right =
      operands.size() == 2 ? operands[1].constant() : std::nullopt;
  if (expression.op == Op::factorial || (expression.op == Op::power && !fixed_right))
    return growing_function(expression, values);
  const Integer right = fixed_right.value_or(0);
  Terms arguments;
  for (const Expression& operand : operands) arguments.push_back(encode(operand, values));
  switch (expression.op) {
    case Op::add:
      return call("+", arguments);
    case Op::subtract:
      return call("-", arguments);
    case Op::multiply:
      linear_ &= fixed_right || operands[0].constant();
      return call("*", arguments);
    case Op::divide:
    case Op::modulo:
      if (right < 1) throw Unencodable();
      return call(expression.op == Op::divide ? "div" : "mod", arguments);
    case Op::power:
      if (right < 1 || right > highest_degree) throw Unencodable();
      linear_ &= right == 1;
      return right == 1 ? arguments[0]
                        : call("*", Terms(static_cast<std::size_t>(right), arguments[0]));
    case Op::equal:
      return call("=", arguments);
    case Op::less_or_equal:
      return call("<=", arguments);
    case Op::all:
      return all(arguments);
    case Op::any:
      return any(arguments);
    case Op::negation:
      return call("not", arguments);
    default:
      throw Unencodable();
  }
}

// cⁿ and n! are left uninterpreted, and the solver is told true facts at each point of use.
Term Script::growing_function(const Expression& expression, const Terms& values) {
  const bool is_factorial = expression.op == Op::factorial;
  const Integer base = is_factorial ? 0 : expression.operands[0].constant().value_or(0);
  if (!expression.operands.back().is_monotone() || (!is_factorial && base < 2)) throw Unencodable();
  const std::string name = is_factorial ? "factorial" : fmt::format("power{}", base);
  if (functions_.insert(name).second) text_ += fmt::format("(declare-fun {} (Int) Int)\n", name);
  linear_ = false;
  const Term argument = encode(expression.operands.back(), values);
  const Term successor = plus(argument, "1");
  Term value = call(name, {argument});
  require(
      call("=>",
           {call(">=", {argument, "0"}),
            all({call(">=", {value, "1"}), call(">=", {value, is_factorial ? argument : successor}),
                 call("=", {call(name, {successor}),
                            call("*", {is_factorial ? successor : number(base), value})})})}));
  return value;
}

SymbolicWord Script::word(const Pattern& pattern, const Terms& values, Terms& conditions) {
  SymbolicWord result;
  for (const Piece& piece : pattern) {
    if (!piece.is_block()) throw Unencodable();
    const Term copies = encode(piece.exponent, values);
    conditions.push_back(call(">=", {copies, "0"}));
    result.append(block(piece.base, copies));
  }
  return result;
}

Term Script::member(const SetLanguage& language, const SymbolicWord& word, Terms values) {
  Terms conditions;
  std::vector<std::optional<SymbolicWord>> words(language.word_lengths.size());
  Term at = "0";
  for (const Piece& piece : language.pattern) {
    const SymbolicWord expected =
        piece.is_block() ? this->word({piece}, values, conditions)
                         : SymbolicWord{{}, values[language.word_lengths[*piece.word_variable]]};
    const Term end = plus(at, expected.length);
    const SymbolicWord found =
        piece.reversed ? word.slice(at, end).reversed() : word.slice(at, end);
    if (piece.is_block()) {
      conditions.push_back(found.equals(expected));
    } else if (std::optional<SymbolicWord>& known = words[*piece.word_variable]) {
      conditions.push_back(found.equals(*known));
    } else {
      known = found;
    }
    at = end;
  }
  conditions.push_back(call("=", {at, word.length}));
  const auto oriented = [&](WordUse use) {
    return use.reversed ? words[use.variable]->reversed() : *words[use.variable];
  };
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Variable& variable = language.variables[i];
    if (variable.is == Variable::Is::count) {
      values[i] = words[variable.of.variable]->count(variable.symbol);
    } else if (variable.is == Variable::Is::sameness) {
      values[i] = call("ite", {oriented(variable.of).equals(oriented(variable.other)), "1", "0"});
    } else {
      conditions.push_back(call(">=", {values[i], "0"}));
    }
  }
  conditions.push_back(encode(language.condition, values));
  return all(conditions);
}

}  // namespace myhill::smt
