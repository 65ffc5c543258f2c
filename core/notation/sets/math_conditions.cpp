#include <fmt/format.h>

#include "core/notation/sets/fractions.hpp"
#include "core/notation/sets/math_parser.hpp"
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

Expression compared(Op op, Expression a, Expression b, bool is_strict = false) {
  std::vector<Expression> parts;
  clear_denominators(a, b, parts);
  if (is_strict) a = Expression::of(Op::add, std::move(a), Expression::number(1));
  parts.push_back(Expression::of(op, std::move(a), std::move(b)));
  return joined(Op::all, std::move(parts));
}

Expression less(const Expression& a, const Expression& b) {
  return compared(Op::less_or_equal, a, b, true);
}

Expression leaves(Expression term, Expression modulus, Integer remainder) {
  return Expression::of(Op::equal, Expression::of(Op::modulo, std::move(term), std::move(modulus)),
                        Expression::number(remainder));
}

}  // namespace

Expression MathParser::condition() { return clauses(false); }

// A comma is the loosest "and".
Expression MathParser::clauses(bool is_inner) {
  if (scope_.has_pieces) return bound_clauses();
  std::vector<Expression> parts;
  do {
    in.take({U"and"});
    if (!quantifier(is_inner, parts)) parts.push_back(implication());
  } while (in.take({U",", U";", U"where", U"with", U"such that"}) || in.sees({U"for"}));
  return joined(Op::all, std::move(parts));
}

// "for some k", "for all k", or "there is a k such that". Returns whether the clause is over.
bool MathParser::quantifier(bool is_inner, std::vector<Expression>& conditions) {
  const bool is_universal = in.take({U"for all", U"for any", U"for every", U"for each", U"∀"});
  if (!is_universal && !in.take({U"for some", U"there is", U"there exists", U"there are",
                                 U"there exist", U"exists", U"∃", U"for"}))
    return false;
  if (is_latin(in.ahead(3)) || in.sees({U"an"})) in.take({U"an", U"a"});
  const bool is_positive = in.take({U"positive"});
  in.take({U"non-negative", U"nonnegative", U"natural"});
  const bool are_words = in.take({U"words", U"word", U"strings", U"string"});
  in.take({U"integers", U"integer", U"numbers", U"number"});
  const std::size_t names = in.position();
  std::vector<std::string> declared;
  do {
    if (!is_variable_letter(in.peek())) in.fail_expecting("a variable");
    declared.push_back(in.read_name());
  } while (in.take({U","}) && is_variable_letter(in.peek()) && !is_latin(in.ahead(1)));
  const bool is_over = in.peek() == 0 || in.sees({U"}", U")", U"then", U"for"});
  const bool is_bare = is_over || in.take({U"such that", U"s.t.", U"with", U":", U"."});
  const bool has_domain = in.sees({U"in Σ", U"∈ Σ", U"∈Σ", U"∈  Σ", U"in {", U"∈ {", U"∈{"});
  for (const std::string& name : declared) {
    if (holds(scope_.word_names, name)) continue;
    if (scope_.is_set && name[0] >= 's' && !scope_.find(name) &&
        (are_words || has_domain || is_bare)) {
      // Without a sign of either, its first use tells a word from a number.
      if (are_words || has_domain) add_word(name);
      continue;
    }
    const Expression variable = named(name, in.here());
    if (is_positive) conditions.push_back(less(Expression::number(0), variable));
    if (is_universal || is_inner)
      (is_universal ? scope_.universal : scope_.local).push_back(variable.index());
  }
  if (is_bare) return is_over;
  // The names begin a condition, as in "for some k ≥ 1".
  in.move_to(names);
  conditions.push_back(disjunction());
  in.take({U"such that", U"s.t.", U":"});
  return sees_end_of_pattern();
}

Expression MathParser::implication() {
  const MathScanner::Nesting nesting(in);
  const bool conditional = in.take({U"if"});
  std::vector<Expression> parts{disjunction()};
  if (conditional && scope_.has_pieces) parts[0] = with_trailing_binders(std::move(parts[0]));
  if (conditional && in.sees({U"for"})) quantifier(true, parts);
  Expression premise = joined(Op::all, std::move(parts));
  if (conditional) in.take({U","});
  const auto note_premise = [&] {
    if (!scope_.has_pieces) return;
    for (const std::size_t piece : scope_.pieces().in(premise)) scope_.unassumed.push_back(piece);
  };
  if (!conditional && in.take({U"iff", U"if and only if", U"<=>", U"⇔", U"⟺"})) {
    note_premise();
    const Expression other = disjunction();
    return Expression::of(Op::any, Expression::of(Op::all, premise, other),
                          Expression::of(Op::all, negated(premise), negated(other)));
  }
  if (in.take({U"then", U"implies"}) || in.take_sign("⇒") || in.take_sign("→")) {
    note_premise();
    return Expression::of(Op::any, negated(std::move(premise)), implication());
  }
  if (conditional) in.fail_expecting("\"then\"");
  return premise;
}

Expression MathParser::disjunction() {
  std::vector<Expression> parts{conjunction()};
  while (in.take({U"or"}) || in.take_sign("∨")) parts.push_back(conjunction());
  return joined(Op::any, std::move(parts));
}

Expression MathParser::conjunction() {
  std::vector<Expression> parts{atom()};
  while (in.take_sign("∧") || in.take({U"and", U"but", U"&"}))
    parts.push_back(in.sees({U"if"}) ? implication() : atom());
  return joined(Op::all, std::move(parts));
}

Expression MathParser::atom() {
  const MathScanner::Nesting nesting(in);
  if (in.take({U"not", U"¬"})) return negated(atom());
  if (std::optional<Expression> about_piece = piece_atom()) return std::move(*about_piece);
  if (scope_.has_pieces && sees_binder()) return bound_clauses();
  if (std::optional<Expression> about_pieces = scope_.has_pieces ? pieces_atom() : std::nullopt)
    return std::move(*about_pieces);
  if (in.sees({U"prime", U"a prime", U"any prime", U"some prime", U"the", U"least", U"smallest"}))
    return prime_phrase();
  if (sees_word_variable()) return word_atom();
  if (const std::size_t before = in.position(); in.take({U"("})) {
    const MathScope unchanged = scope_;
    try {
      Expression inside = clauses(true);
      in.expect(')');
      return inside;
    } catch (const SyntaxError&) {
      in.move_to(before);  // the bracket may begin a term instead
      scope_ = unchanged;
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
    if (in.sees({U"is at ", U"is greater", U"is larger", U"is less", U"is smaller"}))
      in.take({U"is"});
    if (in.sees({U"is", U"are", U"in", U"∈", U"∉", U"prime", U"even", U"odd", U"composite", U"not",
                 U"divides"}))
      parts.push_back(property(subject));

    while (auto link = comparison(subject)) parts.push_back(std::move(*link));
    if (parts.size() == before) in.fail_expecting("a comparison");
  }
  return joined(Op::all, std::move(parts));
}

// Afterwards `left` is the right-hand side, ready for a chain such as 0 < m <= p.
std::optional<Expression> MathParser::comparison(Expression& left) {
  if (in.sees({U"=>", U"<=>"})) return std::nullopt;
  const Expression a = left;
  const auto right = [&]() -> const Expression& { return left = term(); };
  if (in.take_sign("≤") || in.take({U"at most", U"less than or equal to"}))
    return compared(Op::less_or_equal, a, right());
  if (in.take_sign("≥") || in.take({U"at least", U"greater than or equal to"}))
    return compared(Op::less_or_equal, right(), a);
  const bool differs = in.take_sign("≠") || in.take({U"≢"});
  if (!differs && in.take({U"<", U"less than", U"smaller than"})) return less(a, right());
  if (!differs && in.take({U">", U"greater than", U"larger than", U"bigger than"}))
    return less(right(), a);
  const bool congruent = in.sees({U"≡"});
  if (!differs && !in.take({U"==", U"=", U"≡"})) return std::nullopt;
  Expression equality = compared(Op::equal, a, right());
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

Expression MathParser::number_set(const Expression& subject) {
  if (subject.op == Op::variable && scope_.variables[subject.index()].name >= "s" &&
      sees_language_name())
    in.fail("only a word can be in a language.");
  if (in.take({U"N^+", U"N+", U"N^(+)", U"N^{+}", U"Z^+", U"Z+", U"Z^(+)", U"Z^{+}"}))
    return less(Expression::number(0), subject);
  if (in.take({U"N_0", U"N_{0}", U"N0", U"N"})) return {};
  in.take({U"the"});
  if (in.take({U"primes", U"Primes", U"PRIMES", U"prime", U"Prime", U"PRIME", U"P"}))
    return Expression::of(Op::is_prime, subject);
  in.expect('{');
  std::vector<Expression> options;
  do {
    options.push_back(compared(Op::equal, subject, term()));
  } while (in.take({U","}));
  in.expect('}');
  return joined(Op::any, std::move(options));
}

Expression MathParser::property(const Expression& subject) {
  if (const bool outside = in.take({U"∉", U"not in"}); outside || in.take({U"in", U"∈"})) {
    Expression inside = number_set(subject);
    return outside ? negated(std::move(inside)) : std::move(inside);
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
    const bool is_two = in.take({U"two"});
    test = Expression::of(Op::is_power_of, subject,
                          is_two                ? Expression::number(2)
                          : in.take({U"three"}) ? Expression::number(3)
                                                : term());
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
  Expression subject = is_variable_letter(in.peek()) && !sees_keyword()
                           ? variable()
                           : named(scope_.unnamed_prime, in.here());
  std::vector<Expression> parts{Expression::of(Op::is_prime, subject)};
  while (auto link = comparison(subject)) parts.push_back(std::move(*link));
  return joined(Op::all, std::move(parts));
}

}  // namespace myhill
