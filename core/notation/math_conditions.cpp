#include <fmt/core.h>

#include "core/notation/math_parser.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

Expression negated(Expression condition) {
  return Expression::of(Op::negation, std::move(condition));
}

Expression joined(Op op, std::vector<Expression> parts) {
  return parts.size() == 1 ? std::move(parts[0]) : Expression{op, 0, std::move(parts)};
}

Expression less(const Expression& a, const Expression& b) {
  return Expression::of(Op::less_or_equal, Expression::of(Op::add, a, Expression::number(1)), b);
}

Expression leaves(Expression term, Expression modulus, Integer remainder) {
  return Expression::of(Op::equal, Expression::of(Op::modulo, std::move(term), std::move(modulus)),
                        Expression::number(remainder));
}

}  // namespace

// A comma is the loosest "and".
Expression MathParser::condition() {
  std::vector<Expression> parts;
  do {
    in.take({U"and"});
    if (in.take({U"for some", U"there is", U"there exists", U"exists", U"∃"})) {
      const std::size_t before = in.position();
      do {
        variable();
      } while (in.take({U","}) && is_latin(in.peek()) && !is_latin(in.ahead(1)));
      if (in.take({U"such that", U"with", U":", U"."}) || in.peek() == '}' || in.peek() == 0) {
        if (in.peek() == '}' || in.peek() == 0) break;
      } else {
        in.move_to(before);
      }
    }
    parts.push_back(implication());
  } while (in.take({U",", U";", U"where", U"with"}) || in.sees({U"for some"}));
  return joined(Op::all, std::move(parts));
}

Expression MathParser::implication() {
  const MathScanner::Nesting nesting(in);
  const bool conditional = in.take({U"if"});
  Expression premise = disjunction();
  if (conditional) in.take({U","});
  if (in.take({U"then", U"implies", U"=>", U"->", U"⇒", U"⟹", U"→"}))
    return Expression::of(Op::any, negated(std::move(premise)), implication());
  if (conditional) in.fail_expecting("\"then\"");
  return premise;
}

Expression MathParser::disjunction() {
  std::vector<Expression> parts{conjunction()};
  while (in.take({U"or", U"∨", U"||"})) parts.push_back(conjunction());
  return joined(Op::any, std::move(parts));
}

Expression MathParser::conjunction() {
  std::vector<Expression> parts{atom()};
  while (in.take({U"and", U"but", U"∧", U"&&", U"&"}))
    parts.push_back(in.sees({U"if"}) ? implication() : atom());
  return joined(Op::all, std::move(parts));
}

Expression MathParser::atom() {
  const MathScanner::Nesting nesting(in);
  if (in.take({U"not", U"¬"})) return negated(atom());
  if (in.sees({U"prime", U"a prime", U"any prime", U"some prime", U"the", U"least", U"smallest"}))
    return prime_phrase();
  if (sees_word_variable()) return word_atom();
  if (const std::size_t before = in.position(); in.take({U"("})) {
    try {
      Expression inside = condition();
      in.expect(')');
      return inside;
    } catch (const SyntaxError&) {
      in.move_to(before);  // the bracket may begin a term instead
    }
  }
  // In "n, m >= 0" the ending applies to each subject.
  std::vector<Expression> subjects{term()};
  while (in.take({U","})) subjects.push_back(term());
  const std::size_t ending = in.position();
  std::vector<Expression> parts;
  for (Expression& subject : subjects) {
    in.move_to(ending);
    const std::size_t before = parts.size();
    if (in.sees({U"is", U"are", U"in", U"∈", U"prime", U"even", U"odd", U"composite", U"not",
                 U"divides"}))
      parts.push_back(property(subject));

    while (auto compared = comparison(subject)) parts.push_back(std::move(*compared));
    if (parts.size() == before) in.fail_expecting("a comparison");
  }
  return joined(Op::all, std::move(parts));
}

// Afterwards `left` is the right-hand side, ready for a chain such as 0 < m <= p.
std::optional<Expression> MathParser::comparison(Expression& left) {
  if (in.sees({U"=>"})) return std::nullopt;
  const Expression a = left;
  const auto right = [&]() -> const Expression& { return left = term(); };
  if (in.take({U"<=", U"≤", U"⩽", U"=<"})) return Expression::of(Op::less_or_equal, a, right());
  if (in.take({U">=", U"≥", U"⩾"})) return Expression::of(Op::less_or_equal, right(), a);
  const bool differs = in.take({U"!=", U"≠", U"<>", U"/=", U"≢"});
  if (!differs && in.take({U"<"})) return less(a, right());
  if (!differs && in.take({U">"})) return less(right(), a);
  const bool congruent = in.sees({U"≡"});
  if (!differs && !in.take({U"==", U"=", U"≡"})) return std::nullopt;
  Expression equality = Expression::of(Op::equal, a, right());
  if (in.take({U"(mod", U"( mod"})) {
    equality = leaves(Expression::of(Op::subtract, a, left), term(), 0);
    in.expect(')');
  } else if (left.op == Op::modulo && (congruent || (a.op != Op::modulo && a.op != Op::number &&
                                                     left.operands[0].op == Op::number))) {
    // Nobody writes "n = 1 mod 3" to say that n is 1.
    equality = leaves(Expression::of(Op::subtract, a, left.operands[0]), left.operands[1], 0);
  }
  return differs ? negated(std::move(equality)) : std::move(equality);
}

Expression MathParser::property(const Expression& subject) {
  if (in.take({U"in", U"∈"})) {
    if (in.take({U"N^+", U"N+", U"N^(+)", U"Z^+", U"Z+", U"Z^(+)"}))
      return less(Expression::number(0), subject);
    if (in.take({U"N_0", U"N0", U"N"})) return {};
    in.expect('{');
    std::vector<Expression> options;
    do {
      options.push_back(Expression::of(Op::equal, subject, term()));
    } while (in.take({U","}));
    in.expect('}');
    return joined(Op::any, std::move(options));
  }
  if (in.take({U"divides"})) return leaves(term(), subject, 0);
  in.take({U"is", U"are"});
  const bool denied = in.take({U"not"});
  in.take({U"an", U"a", U"any", U"some", U"the least", U"the smallest", U"the first"});
  in.take({U"perfect"});
  Expression test;
  if (in.take({U"prime"})) {
    test = Expression::of(Op::is_prime, subject);
  } else if (in.take({U"composite"})) {
    test = Expression::of(Op::all, less(Expression::number(1), subject),
                          negated(Expression::of(Op::is_prime, subject)));
  } else if (in.take({U"square"})) {
    test = Expression::of(Op::is_square, subject);
  } else if (in.take({U"power of"})) {
    test = Expression::of(Op::is_power_of, subject, term());
  } else if (in.take({U"multiple of", U"divisible by"})) {
    test = leaves(subject, term(), 0);
  } else if (const bool odd = in.sees({U"odd"}); in.take({U"even", U"odd"})) {
    test = leaves(subject, Expression::number(2), odd ? 1 : 0);
  } else {
    in.fail_expecting("prime, composite, even, odd, a square, a power of or a multiple of");
  }
  in.take({U"number"});
  return denied ? negated(std::move(test)) : std::move(test);
}

// "a prime q >= p", in which the name q may be left out.
Expression MathParser::prime_phrase() {
  while (in.take({U"a", U"any", U"some", U"the", U"least", U"smallest", U"first"})) {
  }
  if (!in.take({U"prime"})) in.fail_expecting("\"prime\"");
  in.take({U"number"});
  Expression subject = is_latin(in.peek()) && !sees_keyword() ? variable() : named("q", in.here());
  std::vector<Expression> parts{Expression::of(Op::is_prime, subject)};
  while (auto compared = comparison(subject)) parts.push_back(std::move(*compared));
  return joined(Op::all, std::move(parts));
}

Expression MathParser::word_atom() {
  std::vector<WordUse> words{word_use()};
  while (in.take({U","})) words.push_back(word_use());
  if (in.take({U"in", U"∈"})) return domain(words);
  if (words.size() > 1) in.fail_expecting("\"in\"");
  const bool palindrome = in.sees({U"is a palindrome", U"is not a palindrome"});
  const bool differs = in.take({U"!=", U"≠", U"is not a palindrome"});
  if (!differs && !in.take({U"==", U"=", U"is a palindrome"}))
    in.fail_expecting("\"in\", \"=\" or \"!=\" after a word");
  Expression test;
  if (!palindrome && in.take({U"ε"})) {
    test = Expression::of(Op::equal, named("|" + utf8(scope_.words[words[0].variable]) + "|", {}),
                          Expression::number(0));
  } else {
    const WordUse other = palindrome ? WordUse{words[0].variable, !words[0].reversed} : word_use();
    const std::size_t same = scope_.intern({fmt::format("same{}", scope_.variables.size()),
                                            Variable::Is::sameness, words[0], 0, other});
    test = Expression::of(Op::equal, Expression::variable(same), Expression::number(1));
  }
  return differs ? negated(std::move(test)) : std::move(test);
}

Expression MathParser::domain(const std::vector<WordUse>& words) {
  std::vector<bool> allowed(alphabet_.size(), in.sees({U"Σ", U"∑", U"Sigma"}));
  if (!in.take({U"Σ", U"∑", U"Sigma"})) {
    const bool round = in.take({U"("});
    if (!round && !in.take({U"{"})) in.fail_expecting("Σ* or a set of symbols such as {a, b}*");
    do {
      allowed[counted_symbol()] = true;
    } while (in.take({U",", U"+", U"|", U"∪"}));
    in.expect(round ? ')' : '}');
  }
  const bool starred = in.take({U"*", U"^*", U"^{*}", U"^(*)"});
  const bool non_empty = !starred && in.take({U"+", U"^+", U"^{+}", U"^(+)"});
  std::vector<Expression> parts;
  for (const WordUse word : words) {
    const Expression length = named("|" + utf8(scope_.words[word.variable]) + "|", {});
    if (!starred)
      parts.push_back(
          Expression::of(non_empty ? Op::less_or_equal : Op::equal, Expression::number(1), length));
    for (Symbol symbol = 0; symbol < alphabet_.size(); ++symbol) {
      if (!allowed[symbol])
        parts.push_back(Expression::of(Op::equal, count(symbol, word), Expression::number(0)));
    }
  }
  return joined(Op::all, std::move(parts));
}

}  // namespace myhill
