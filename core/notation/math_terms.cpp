#include <fmt/core.h>

#include "core/notation/math_parser.hpp"
#include "core/support/text.hpp"

namespace myhill {

using Op = Expression::Op;

std::optional<std::size_t> MathScope::find(std::string_view name) const {
  const auto found = std::find_if(variables.begin(), variables.end(),
                                  [&](const Variable& each) { return each.name == name; });
  return found == variables.end()
             ? std::nullopt
             : std::optional(static_cast<std::size_t>(found - variables.begin()));
}

std::size_t MathScope::intern(const Variable& variable) {
  constexpr std::size_t most_variables = 40;
  if (const auto known = find(variable.name)) return *known;
  if (variables.size() >= most_variables)
    throw LimitReached(fmt::format("there are more than {} variables", most_variables));
  variables.push_back(variable);
  return variables.size() - 1;
}

void MathParser::expect_end() {
  if (in.peek() != 0) in.fail(fmt::format("{} is unexpected here.", quote(utf8(in.peek()))));
}

Expression MathParser::term() {
  const MathScanner::Nesting nesting(in);
  Expression sum =
      in.take({U"-"}) ? Expression::of(Op::subtract, Expression::number(0), product()) : product();
  while (in.sees({U"+", U"-"}) && !in.sees({U"->"})) {
    const Op op = in.next() == '+' ? Op::add : Op::subtract;
    sum = Expression::of(op, std::move(sum), product());
  }
  return sum;
}

Expression MathParser::product() {
  Expression result = factor();
  for (;;) {
    Op op = Op::multiply;
    if (!in.sees({U"/="}) && in.take({U"/", U"÷", U"div"})) {
      op = Op::divide;
    } else if (in.take({U"mod", U"%"})) {
      op = Op::modulo;
    } else if (!in.take({U"*", U"·", U"⋅", U"×"}) && !sees_implicit_factor()) {
      return result;
    }
    result = Expression::of(op, std::move(result), factor());
  }
}

bool MathParser::sees_keyword() {
  return in.sees({U"and",   U"or",      U"not",  U"mod",       U"in",  U"is",    U"are",
                  U"prime", U"even",    U"odd",  U"composite", U"for", U"where", U"with",
                  U"then",  U"implies", U"such", U"divides",   U"if",  U"but"});
}

bool MathParser::sees_implicit_factor() {
  const char32_t next = in.peek();
  if (next == '|') {
    std::size_t letters = 1;
    while (is_latin(in.ahead(letters))) ++letters;
    return letters > 1 && in.ahead(letters) == '|';
  }
  return next == '#' || (next == '(' && !in.sees({U"(mod", U"( mod"})) ||
         (is_latin(next) && !sees_keyword());
}

Expression MathParser::factor() {
  const MathScanner::Nesting nesting(in);
  Expression result = primary();
  while (in.peek() == '!' && in.ahead(1) != '=') {
    in.next();
    result = Expression::of(Op::factorial, std::move(result));
  }
  return in.take({U"^", U"**"}) ? Expression::of(Op::power, std::move(result), factor()) : result;
}

std::size_t MathParser::digits_ahead() const {
  std::size_t digits = 0;
  while (is_digit(in.ahead(digits))) ++digits;
  return digits;
}

Expression MathParser::number(std::size_t digits) {
  constexpr std::size_t most_digits = 15;
  if (digits > most_digits) number_too_large();
  Integer value = 0;
  while (digits-- > 0) value = value * 10 + (in.next() - '0');
  return Expression::number(value);
}

Expression MathParser::primary() {
  const char32_t next = in.peek();
  if (is_digit(next)) return number(digits_ahead());
  const bool ceiling = in.take({U"ceil"}) || next == U'⌈';
  in.take({U"floor"});
  if (const std::size_t bracket = std::u32string_view(U"({⌊⌈").find(in.peek());
      bracket != std::u32string_view::npos) {
    in.next();
    Expression inside = term();
    in.expect(U")}⌋⌉"[bracket]);
    if (!ceiling) return inside;
    if (inside.op != Op::divide) in.fail("only a quotient can be rounded up.");
    Expression& dividend = inside.operands[0];
    dividend = Expression::of(Op::subtract, Expression::of(Op::add, dividend, inside.operands[1]),
                              Expression::number(1));
    return inside;
  }
  if (next == '|') return length_bars();
  if (scope_.is_set && (next == '#' || ((next == 'n' || next == 'N') && in.ahead(1) == '_' &&
                                        (in.ahead(3) == '(' || in.ahead(5) == '(')))) {
    in.next();
    const Symbol symbol = counted_symbol();
    in.expect('(');
    const WordUse word = word_use();
    in.expect(')');
    return count(symbol, word);
  }
  if (!is_latin(next) || sees_keyword()) in.fail_expecting("a number or a variable");
  return variable();
}

Expression MathParser::variable() {
  if (sees_word_variable())
    in.fail(fmt::format("{0} is a word. Its length is |{0}|.", utf8(in.peek())));
  const Span place = in.here();
  std::string name = utf8(in.next());
  const std::size_t after_letter = in.position();
  const bool braced = in.ahead(0) == '_' && in.ahead(1) == '{';
  in.move_to(after_letter + (in.ahead(0) == '_' ? 1 : 0) + (braced ? 1 : 0));
  while (is_digit(in.ahead(0))) name += utf8(in.next());
  if (braced) in.expect('}');
  if (name.size() == 1) in.move_to(after_letter);
  return named(name, place);
}

Expression MathParser::named(const std::string& name, Span place) {
  if (!scope_.why_closed.empty() && !scope_.find(name))
    throw SyntaxError(fmt::format("{} cannot be used here: {}", quote(name), scope_.why_closed),
                      place);
  return Expression::variable(scope_.intern({name}));
}

// |w|, |xy| or |w|_a.
Expression MathParser::length_bars() {
  in.next();
  std::optional<Expression> sum;
  WordUse word;
  do {
    const Span place = in.here();
    std::string name = "|" + utf8(in.peek()) + "|";
    if (scope_.is_set) {
      word = word_use();
    } else if (in.next() == 0 || !scope_.find(name)) {
      throw SyntaxError("the only lengths that can be used here are |x|, |y| and |xy|.", place);
    }
    Expression length = named(name, place);
    sum = sum ? Expression::of(Op::add, std::move(*sum), std::move(length)) : std::move(length);
  } while (!in.take({U"|"}));
  return scope_.is_set && in.ahead(0) == '_' && sum->op == Op::variable
             ? count(counted_symbol(), word)
             : *sum;
}

Symbol MathParser::counted_symbol() {
  in.take({U"_"});
  const bool braced = in.take({U"{"});
  if (in.peek() == 0) in.fail_expecting("a symbol");
  const Span place = in.here();
  const char32_t character = in.next();
  if (!alphabet_.has(character)) alphabet_.reject(character, place);
  if (braced) in.expect('}');
  return *alphabet_.find(character);
}

Expression MathParser::count(Symbol symbol, WordUse word) {
  const std::string name =
      fmt::format("#{}({})", alphabet_.name(symbol), utf8(scope_.words[word.variable]));
  return Expression::variable(scope_.intern({name, Variable::Is::count, word, symbol}));
}

bool MathParser::sees_word_variable() { return holds(scope_.words, in.peek()) && !sees_keyword(); }

WordUse MathParser::word_use() {
  if (!sees_word_variable()) in.fail_expecting("a word variable of the pattern");
  const std::size_t variable = scope_.words.find(in.next());
  return {variable, in.take({U"^R", U"^{R}", U"^(R)", U"^r", U"^(r)", U"^{rev}"})};
}

}  // namespace myhill
