// "For some", "for all" and "there is no" in a set of pieces. One that comes before its variable's
// uses reaches to the end of its bracket. One that comes after them covers the clauses before it.
// Where the order of two would be a guess, the set is refused.
#include <fmt/format.h>

#include "core/notation/sets/math_parser.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

bool share(const std::vector<std::size_t>& some, const std::vector<std::size_t>& others) {
  return std::find_first_of(some.begin(), some.end(), others.begin(), others.end()) != some.end();
}

void add_conjuncts(Expression condition, std::vector<Expression>& conjuncts) {
  if (condition.op != Op::all) return conjuncts.push_back(std::move(condition));
  for (Expression& operand : condition.operands) add_conjuncts(std::move(operand), conjuncts);
}

bool sees_guard(MathScanner& in) {
  return in.sees({U"in", U"∈", U"∉", U"not in", U"<", U">", U"≤", U"≥", U"≠", U"!="});
}

bool take_such_that(MathScanner& in) { return in.take({U"such that", U"s.t.", U"with", U"where"}); }

}  // namespace

bool MathParser::sees_binder() { return in.sees({U"for", U"there", U"exists", U"∃", U"∀", U"∄"}); }

std::size_t MathParser::bound_name(bool is_word) {
  if (!may_name_a_word(in.peek())) in.fail_expecting("a variable");
  refuse_symbol_as_variable(in.peek(), in.here());
  const std::string name = in.read_name();
  if (holds(scope_.word_names, name) || (!scope_.find(name) && (is_word || name[0] >= 's')))
    return scope_.pieces().of_word(add_word(name));
  return scope_.intern({name});
}

// In "for all y, x y in L" the x begins the next clause.
bool MathParser::takes_further_name(std::size_t first, const Binder& binder) {
  const std::size_t before = in.position();
  const bool has_comma = in.take({U","});
  if ((in.take({U"and"}) || has_comma) && may_name_a_word(in.peek()) && !sees_keyword()) {
    const std::size_t at = in.position();
    const std::string name = in.read_name();
    const std::optional<std::size_t> piece =
        scope_.find(holds(scope_.word_names, name) ? "|" + name + "|" : name);
    const bool is_like_first =
        piece ? holds(scope_.shown, *piece) == holds(scope_.shown, first) &&
                    scope_.variables[*piece].is == scope_.variables[first].is &&
                    !holds(binder.pieces, *piece)
              : scope_.variables[first].is == Variable::Is::number;
    if (sees_guard(in) ? has_comma && is_like_first
                       : sees_end_of_pattern() || in.sees({U".", U"if"})) {
      in.move_to(at);
      return true;
    }
  }
  in.move_to(before);
  return false;
}

MathParser::Binder MathParser::binder() {
  Binder result{Binder::Says::some, in.here()};
  if (in.take({U"for all", U"for any", U"for every", U"for each", U"∀"})) {
    result.says = Binder::Says::all;
  } else if (in.take({U"for no", U"there is no", U"there are no", U"there exists no", U"∄"})) {
    result.says = Binder::Says::none;
  } else if (!in.take({U"for some", U"there is some", U"there is", U"there exists", U"there are",
                       U"there exist", U"exists", U"∃", U"for"})) {
    in.fail_expecting("\"there is\"");
  }
  if (const std::size_t before = in.position();
      in.take({U"an", U"a"}) && (!may_name_a_word(in.peek()) || sees_keyword()))
    in.move_to(before);
  const bool is_positive = in.take({U"positive", U"non-empty", U"nonempty"});
  in.take({U"non-negative", U"nonnegative", U"natural"});
  const bool are_symbols = in.take({U"symbols", U"symbol", U"letters", U"letter"});
  const bool are_words = are_symbols || in.take({U"words", U"word", U"strings", U"string"});
  in.take({U"integers", U"integer", U"numbers", U"number"});
  const std::size_t names = in.position();
  std::optional<std::size_t> first;
  do {
    const std::size_t piece = bound_name(are_words);
    first = first.value_or(piece);
    if (!holds(scope_.shown, piece)) result.pieces.push_back(piece);
    if (is_positive || are_symbols)
      result.guard.operands.push_back(Expression::of(are_symbols ? Op::equal : Op::less_or_equal,
                                                     Expression::number(1),
                                                     Expression::variable(piece)));
  } while (takes_further_name(*first, result));
  if (sees_guard(in)) {
    in.move_to(names);
    result.guard.operands.push_back(atom());
  }
  if (result.says == Binder::Says::none && result.pieces.empty())
    throw SyntaxError("\"no\" cannot be said of a variable that stands left of the colon.",
                      result.place);
  return result;
}

Expression MathParser::bind(const Binder& binder, Expression body) {
  if (binder.pieces.empty()) return Expression::of(Op::all, binder.guard, std::move(body));
  if (binder.says == Binder::Says::all) body = Expression::of(Op::negation, std::move(body));
  scope_.bound.insert(scope_.bound.end(), binder.pieces.begin(), binder.pieces.end());
  Expression some = stated({.says = WordStatement::Says::some,
                            .bound = binder.pieces,
                            .body = Expression::of(Op::all, binder.guard, std::move(body))});
  if (binder.says == Binder::Says::some) return some;
  for (const std::size_t piece : scope_.pieces().in(some)) scope_.unassumed.push_back(piece);
  return Expression::of(Op::negation, std::move(some));
}

// In "w in L and w x in L for no x", the first clause is not part of what holds for no x.
Expression MathParser::bind_all(const std::vector<Binder>& binders, Expression body) {
  Binder some{Binder::Says::some};
  const Binder* other = nullptr;
  const auto refuse = [](const Binder& binder) {
    throw SyntaxError("use brackets to say how far this quantifier reaches.", binder.place);
  };
  for (const Binder& binder : binders) {
    if (share(binder.pieces, some.pieces)) refuse(binder);
    if (binder.says != Binder::Says::some && !binder.pieces.empty()) {
      if (other != nullptr) refuse(binder);
      other = &binder;
      continue;
    }
    some.pieces.insert(some.pieces.end(), binder.pieces.begin(), binder.pieces.end());
    some.guard.operands.push_back(binder.guard);
  }
  if (other == nullptr) return bind(some, std::move(body));
  std::vector<Expression> conjuncts;
  add_conjuncts(std::move(body), conjuncts);
  Expression inside, outside;
  for (Expression& conjunct : conjuncts)
    (share(scope_.pieces().in(conjunct), other->pieces) ? inside : outside)
        .operands.push_back(std::move(conjunct));
  if (share(scope_.pieces().in(Expression::of(Op::all, inside, other->guard)), some.pieces))
    refuse(*other);
  outside.operands.push_back(bind(*other, std::move(inside)));
  return bind(some, std::move(outside));
}

Expression MathParser::with_trailing_binders(Expression condition) {
  std::vector<Binder> binders;
  while (sees_binder()) {
    binders.push_back(binder());
    if (take_such_that(in)) binders.back().guard.operands.push_back(disjunction());
  }
  return bind_all(binders, std::move(condition));
}

Expression MathParser::bound_clauses() {
  const MathScanner::Nesting nesting(in);
  Expression clauses;
  std::vector<Binder> trailing;
  do {
    in.take({U"and"});
    if (!sees_binder()) {
      clauses.operands.push_back(implication());
      continue;
    }
    Binder next = binder();
    const bool trails = !clauses.operands.empty() &&
                        (next.pieces.empty() || share(scope_.pieces().in(clauses), next.pieces));
    if (take_such_that(in) && (trails || next.says == Binder::Says::all))
      next.guard.operands.push_back(disjunction());
    if (trails) {
      trailing.push_back(std::move(next));
      continue;
    }
    in.take({U":", U",", U"."});
    const bool has_body =
        next.says == Binder::Says::all || !(in.peek() == 0 || in.sees({U"}", U")"}));
    clauses.operands.push_back(bind(next, has_body ? bound_clauses() : Expression{}));
  } while (in.take({U",", U";"}) || take_such_that(in) || sees_binder() || in.sees({U"and"}));
  return bind_all(trailing, std::move(clauses));
}

}  // namespace myhill
