// The conditions of a construction, and values that are given by cases.
#include <utility>

#include "core/notation/closure_proofs/parser.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Is = RecipeToken::Is;
using Op = Formula::Op;
using Mark = Formula::Mark;

constexpr std::string_view relations =
    "= ≠ ∈ ∉ ∋ ⊆ ⊇ ⊈ < ≤ > ≥ in notin not ¬ is subseteq subset contains ε";

Formula denied(Formula condition) { return joined(Op::negation, std::move(condition)); }

Formula meet(Formula left, Formula right) {
  return denied(joined(Op::equal, joined(Op::intersect, std::move(left), std::move(right)),
                       Formula{Op::listing}));
}

Formula all_of(std::vector<Formula> parts) {
  return parts.size() == 1 ? std::move(parts[0]) : formula_of(Op::all, {}, std::move(parts));
}

}  // namespace

// After a comma or "and", something else may begin: a definition, a case or a sentence.
bool RecipeParser::sees_conjunct(std::size_t ahead) const {
  if (sees_definition(ahead) || sees_case(ahead) ||
      sees("then else otherwise where if when", ahead))
    return false;
  if (sees_quantifier(ahead) || sees("not ¬ | either both any all each every", ahead)) return true;
  const bool is_sentence = peek(ahead).is == Is::name && peek(ahead + 1).is == Is::name &&
                           !peek(ahead + 1).starts_line && !sees(relations, ahead + 1) &&
                           !sees("U x mod intersect union or and xor if for else", ahead + 1);
  return sees_operand(ahead) && !is_sentence;
}

bool RecipeParser::is_before_colon(std::size_t ahead) const {
  for (std::size_t depth = 0; peek(ahead).is != Is::end && !peek(++ahead).starts_line;) {
    if (depth == 0 && sees(": such ) }", ahead)) return sees(": such", ahead);
    if (sees("( {", ahead)) ++depth;
    if (sees(") }", ahead)) --depth;
  }
  return false;
}

bool RecipeParser::take_such_that() {
  const std::size_t size = sees("such so") && sees("that", 1)               ? 2
                           : sees("for") && sees("which", 1)                ? 2
                           : sees("s") && sees(".", 1) && sees("t", 2)      ? 3
                           : sees("st with satisfying") && sees_conjunct(1) ? 1
                                                                            : 0;
  position += size;
  if (size == 3) take(".");
  return size > 0;
}

Formula RecipeParser::conjuncts() {
  const Nesting nesting(*this, false, true);
  std::vector<Formula> parts;
  for (;;) {
    parts.push_back(statement());
    const std::size_t size = sees("and ∧", 1) ? 2 : 1;
    const bool trails = size == 1 && sees("for forall ∀", 1) && !is_before_colon(1);
    if (!sees(",") || !sees_conjunct(size) || trails) return all_of(std::move(parts));
    position += size;
  }
}

Formula RecipeParser::condition() {
  Formula result = conjuncts();
  for (;;) {
    const std::size_t before = position;
    take(",");
    if (goes_on() && sees_quantifier()) {
      result = quantified(std::move(result));
    } else if (goes_on() && sees("where") && !sees_definition(1) && take("where")) {
      result = joined(Op::all, std::move(result), conjuncts());
    } else {
      position = before;
      return result;
    }
  }
}

// An empty quantifier, which is `trails_bare` if the words were only "for".
Formula RecipeParser::quantifier_words() {
  Formula result{Op::for_all, peek().place};
  const bool has_article = sees("there exists");
  if (take("for")) {
    result.op = take("some") ? Op::exists : Op::for_all;
    if (result.op == Op::for_all && !take("all each every any")) result.mark = Mark::trails_bare;
  } else if (!take("∀ forall foreach")) {
    take("there");
    next();
    result.op = Op::exists;
  }
  // The "a" of "there is a word w", and not that of "∃a δ(q, a) ∈ F".
  if (has_article && sees("a an some") && peek(1).is == Is::name && !sees(relations, 1) &&
      !sees("such st with s", 1) && !sees("( = * ≠", 2))
    next();
  if (sees("state states symbol symbols letter word words string strings") &&
      peek(1).is == Is::name)
    next();
  return result;
}

Formula RecipeParser::quantified(Formula body) {
  const Nesting nesting(*this, false, true);
  const Formula words = quantifier_words();
  Formula binders = conjuncts();
  const bool is_restricted = goes_on() && (take_such_that() || take("if"));
  Formula result =
      formula_of(words.op, words.place,
                 {std::move(binders), is_restricted ? conjuncts() : Formula{}, std::move(body)});
  result.mark = words.mark == Mark::none ? Mark::trails : words.mark;
  return result;
}

// "p", "p, q ∈ Q" or "(p, q) ∈ Q × Q".
Formula RecipeParser::binder() {
  std::vector<Formula> names;
  for (bool more = true; more;
       more = sees(",") && peek(1).is == Is::name && sees(", ∈ in : .", 2) && take(",")) {
    if (peek().is != Is::name && !sees("(")) fail_expecting("a variable");
    const Span place = peek().place;
    names.push_back(sees("(") ? bracketed() : labelled(Op::name, next().text, place));
  }
  const Op op = take("∈ in ε") ? Op::member : take("⊆ subseteq subset") ? Op::subset : Op::all;
  if (op == Op::all) return all_of(std::move(names));
  const Formula domain = term();
  for (Formula& name : names) name = joined(op, std::move(name), domain);
  return all_of(std::move(names));
}

Formula RecipeParser::quantifier() {
  const Nesting nesting(*this, false, takes_lists_);
  const Formula words = quantifier_words();
  std::vector<Formula> binders;
  binders.push_back(binder());
  // In "∀p ∈ X, q ∈ δ(p, a)" the second part is the claim, as nothing follows it.
  while (sees(", and") && peek(1).is == Is::name && sees(", ∈ in", 2) && is_before_colon(0)) {
    next();
    binders.push_back(binder());
  }
  Formula restriction;
  const bool is_qualified = take_such_that() || take("where");
  if (is_qualified && words.op == Op::for_all) restriction = statement();
  const bool has_body =
      sees(": . , |") ? sees_conjunct(1) && take(": . , |") : sees_conjunct(0) && goes_on();
  Formula result = formula_of(words.op, words.place,
                              {all_of(std::move(binders)), std::move(restriction),
                               !has_body      ? Formula{}
                               : takes_lists_ ? condition()
                                              : statement()});
  result.mark = has_body ? Mark::none : Mark::trails;
  return result;
}

Formula RecipeParser::statement() {
  Formula left = disjunction();
  const bool implies = sees("⇒ → implies") && !sees_definition(1);
  if (!implies && !sees("⇔ iff")) return left;
  next();
  const Nesting nesting(*this, false, takes_lists_);
  Formula right = statement();
  return implies ? joined(Op::any, denied(std::move(left)), std::move(right))
                 : denied(joined(Op::differ, std::move(left), std::move(right)));
}

Formula RecipeParser::chain(Op op, std::string_view spellings, Formula (RecipeParser::*operand)()) {
  Formula result = (this->*operand)();
  while (sees(spellings) && sees_conjunct(1)) {
    next();
    result = joined(op, std::move(result), (this->*operand)());
  }
  return result;
}

Formula RecipeParser::disjunction() { return chain(Op::any, "or ∨", &RecipeParser::exclusion); }
Formula RecipeParser::exclusion() { return chain(Op::differ, "xor ⊕", &RecipeParser::conjunction); }
Formula RecipeParser::conjunction() { return chain(Op::all, "and ∧ but", &RecipeParser::denial); }

Formula RecipeParser::denial() {
  if (sees_quantifier()) return quantifier();
  if (sees("either both any all each every") && peek(1).is == Is::name && sees_operand(1)) next();
  if (sees("state symbol letter") && peek(1).is == Is::name && sees_operand(1)) next();
  if (!sees("not ¬") || sees(", ) }", 1)) return relation();
  const Span sign = next().place;
  const Nesting nesting(*this, false, takes_lists_);
  return formula_of(Op::negation, sign, {denial()});
}

Formula RecipeParser::relation() {
  std::size_t ahead = 0;
  while (takes_lists_ && peek(ahead).is == Is::name && sees(",", ahead + 1)) ahead += 2;
  if (ahead > 0 && peek(ahead).is == Is::name && sees("∈ in", ahead + 1)) return binder();
  Formula left = term();
  const std::optional<Formula> first = goes_on() ? compared(left) : std::nullopt;
  if (!first) return left;
  // "0 ≤ i < 3".
  if (!sees("< ≤") || tokens_[position - 1].is != Is::name) return *first;
  const RecipeToken& middle = tokens_[position - 1];
  return joined(Op::all, *first,
                compared(labelled(Op::name, middle.text, middle.place)).value_or(Formula{}));
}

std::optional<Formula> RecipeParser::compared(const Formula& left) {
  if (take("is")) return described(left);
  const bool is_negated = sees("not ¬") && sees("in ∈ = ⊆", 1) && take("not ¬");
  const auto signed_as = [&](bool is_denied, Formula test) {
    return is_denied != is_negated ? denied(std::move(test)) : test;
  };
  const bool is_denied = sees("≠ ∉ notin ⊈ ≤ ≥");
  if (take("∈ in ∉ notin") || (sees("ε") && sees_operand(1) && take("ε")))
    return signed_as(is_denied, joined(Op::member, left, term()));
  if (take("⊆ ⊈ subseteq subset")) {
    take("of");
    return signed_as(is_denied, joined(Op::subset, left, term()));
  }
  if (sees("contains") && sees("a an", 1) && sees("accepting final accept", 2) &&
      sees("state", 3)) {
    position += 3;
    return meet(left, labelled(Op::name, "F", next().place));
  }
  if (take("∋ contains")) return joined(Op::member, term(), left);
  if (take("⊇")) return joined(Op::subset, term(), left);
  if (take("< ≥")) return signed_as(is_denied, joined(Op::less, left, term()));
  if (take("> ≤")) return signed_as(is_denied, joined(Op::less, term(), left));
  if (!take("= ≠")) return std::nullopt;
  std::vector<Formula> values;
  values.push_back(term());
  // "i = 0, 1" and "a = 0 or 1".
  while (takes_lists_ && !is_denied && values[0].op == Op::atom && sees(", or") &&
         peek(1).is == Is::literal && !sees_case(1) &&
         (peek(2).starts_line || sees(", ) } . and or", 2))) {
    next();
    values.push_back(primary());
  }
  if (values.size() > 1)
    return joined(Op::member, left, formula_of(Op::listing, {}, std::move(values)));
  // "i = 1 mod 2" is a congruence.
  const bool is_congruence = values[0].op == Op::modulo && values[0].operands[0].op == Op::atom;
  Formula side = is_congruence ? joined(Op::modulo, left, values[0].operands[1]) : left;
  return signed_as(is_denied, joined(Op::equal, std::move(side), std::move(values[0])));
}

// What follows "is".
Formula RecipeParser::described(Formula subject) {
  const bool is_denied = take("not") != sees("nonempty non-empty");
  take("a an");
  const Span place = peek().place;
  Formula test;
  if (take("empty nonempty non-empty")) {
    test = joined(Op::equal, std::move(subject), Formula{Op::listing, place});
  } else if (take("in")) {
    test = joined(Op::member, std::move(subject), term());
  } else if (take("accepting final accept")) {
    take("state");
    test = joined(Op::member, std::move(subject), labelled(Op::name, "F", place));
  } else if (take("reachable")) {
    Formula run = formula_of(Op::call, place,
                             {take("from") ? term() : Formula{Op::start, place},
                              joined(Op::words, labelled(Op::name, "Σ", place))});
    run.text = "δ*";
    test = meet(std::move(subject), std::move(run));
  } else {
    fail_expecting("\"empty\", \"in\", \"accepting\" or \"reachable\"");
  }
  return is_denied ? denied(std::move(test)) : test;
}

bool RecipeParser::take_condition_word() {
  bool found = false;
  if (goes_on() && sees("only") && sees("if when for", 1)) next();
  // "where new is a fresh state" is a sentence.
  const bool explains =
      sees_definition(1) || (sees("is are denotes means", 2) &&
                             !sees("in not empty nonempty accepting final reachable", 3));
  while ((sees("if when whenever provided iff ⇔") || (sees("where") && !explains)) &&
         (found || goes_on())) {
    next();
    found = true;
    if (sees("and") && sees("only", 1)) position += 2;
  }
  // "δ'(q, ε) = s, q ∈ F" has no word at all.
  std::size_t ahead = 0;
  while (peek(ahead).is == Is::name && sees(",", ahead + 1)) ahead += 2;
  const bool is_bare = peek(ahead).is == Is::name && sees("∈ ∉ ≠ ⊆ in notin", ahead + 1) &&
                       character_count(peek(ahead).text) <= 3 && !sees("not", ahead) &&
                       !is_built_(peek(ahead + 2).text);
  return found || (goes_on() && (is_bare || take_such_that()));
}

void RecipeParser::add_case(std::vector<Formula>& cases) {
  const Nesting nesting(*this, false, false);
  if (take("if")) {
    Formula guard = statement();
    if (!take("then : ,")) fail_expecting("\"then\"");
    cases.push_back(case_of(term(), std::move(guard), Mark::none));
  } else {
    Formula value = term();
    const std::size_t before = position;
    take(",");
    const bool is_bracketed = goes_on() && sees("(") && take("(");
    const bool has_condition = take_condition_word();
    if (goes_on() && take("otherwise else")) {
      cases.push_back(case_of(std::move(value), {}, Mark::otherwise));
    } else if (goes_on() && sees("for forall ∀") && !(has_condition && is_before_colon(0))) {
      Formula guard = quantified({});
      while (goes_on() && sees_quantifier()) guard = quantified(std::move(guard));
      if (sees(",") && sees("if where", 1) && !sees_definition(2)) next();
      if (take_condition_word())
        guard.operands[2] = joined(Op::all, guard.operands[2], condition());
      cases.push_back(case_of(std::move(value), std::move(guard), Mark::none));
    } else if (has_condition) {
      cases.push_back(case_of(std::move(value), condition(), Mark::none));
    } else {
      position = before;
      return cases.push_back(case_of(std::move(value), {}, Mark::always));
    }
    if (is_bracketed) expect(")");
  }
  const std::size_t gap = sees(", ;") ? 1 : 0;
  if (!sees("else otherwise", gap) || peek(gap + 1).starts_line || sees_definition(gap + 1) ||
      !(sees_operand(gap + 1) || sees("if :", gap + 1)))
    return;
  position += gap;
  next();
  take(":");
  std::vector<Formula> others;
  add_case(others);
  Formula other = others[0].mark == Mark::always ? std::move(others[0].operands[0])
                                                 : formula_of(Op::cases, {}, std::move(others));
  cases.push_back(case_of(std::move(other), {}, Mark::otherwise));
}

}  // namespace myhill
