// The terms of a construction.
#include <utility>

#include "core/notation/closure_proofs/parser.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Is = RecipeToken::Is;
using Op = Formula::Op;
using Mark = Formula::Mark;

constexpr std::string_view keywords =
    "if then else otherwise for where when whenever with such and or xor in notin not is iff "
    "implies mod union intersect minus subseteq contains provided";

// (δ(q, a) for q in X), where the brackets stand for braces.
Formula as_builder(Formula formula) {
  if (formula.mark != Mark::trails && formula.mark != Mark::trails_bare) return formula;
  Formula element = std::exchange(formula.operands[2], Formula{});
  return joined(Op::builder, std::move(element), std::move(formula));
}

}  // namespace

// A keyword may be a tag too, as in {in, out}.
bool RecipeParser::sees_operand(std::size_t ahead) const {
  const RecipeToken& first = peek(ahead);
  if (first.is == Is::sign) return sees("( { ⟦ ⋃", ahead);
  return first.is != Is::end && (!sees(keywords, ahead) || sees(", ) }", ahead + 1));
}

// A word is an operator only between two operands.
bool RecipeParser::take_operator(std::string_view signs, std::string_view words) {
  const bool is_word = sees(words) && sees_operand(1) && (goes_on() || sees("U union"));
  if (!is_word && !sees(signs)) return false;
  next();
  return true;
}

Formula RecipeParser::term() {
  Formula result = sum();
  while (take_operator("%", "mod")) result = joined(Op::modulo, std::move(result), sum());
  if (sees("(") && sees("mod", 1) && goes_on()) {
    position += 2;
    const Nesting nesting(*this, true, false);
    result = joined(Op::modulo, std::move(result), sum());
    expect(")");
  }
  return result;
}

Formula RecipeParser::sum() {
  Formula result = intersection();
  for (;;) {
    // "- the new states" begins a remark.
    if (sees("-") && peek(1).text.size() > 2 && peek(2).is == Is::name && !peek(2).starts_line &&
        is_letter(peek(1).text[1]) && !sees("x U if for otherwise", 2))
      return result;
    const Op op = take_operator("∪ ⋃", "U u union cup")              ? Op::unite
                  : take_operator("⊎", "")                           ? Op::unite_apart
                  : take_operator("+", "")                           ? Op::plus
                  : take_operator("∖ - /", "minus setminus without") ? Op::minus
                                                                     : Op::all;
    if (op == Op::all) return result;
    result = joined(op, std::move(result), intersection());
  }
}

Formula RecipeParser::intersection() {
  Formula result = product();
  while (take_operator("∩", "intersect intersection cap n"))
    result = joined(Op::intersect, std::move(result), product());
  return result;
}

Formula RecipeParser::product() {
  std::vector<Formula> factors;
  do {
    factors.push_back(postfixed());
    while (take("·")) factors.back() = joined(Op::word, std::move(factors.back()), postfixed());
  } while (take_operator("× *", "x X times cross"));
  return factors.size() == 1 ? std::move(factors[0])
                             : formula_of(Op::product, {}, std::move(factors));
}

Formula RecipeParser::postfixed() {
  Formula result = primary();
  while (peek().is == Is::sign && goes_on()) {
    const Span sign = peek().place;
    const bool is_alphabet = result.text.starts_with("Σ") || result.text.starts_with("Γ");
    const bool ends_term = !sees_operand(1) || peek(1).starts_line;
    if (sees("*") && (is_alphabet || ends_term)) {
      next();
      result = joined(Op::words, std::move(result));
    } else if (sees("+") && peek().is_glued && ends_term) {
      next();
      result = joined(Op::words, std::move(result));
      result.index = 1;
    } else if (sees("² ³")) {
      result = joined(Op::power, std::move(result),
                      labelled(Op::atom, next().text == "²" ? "2" : "3", sign));
    } else if (take("'")) {
      result = joined(Op::primed, std::move(result));
    } else if (take("^")) {
      result = raised(std::move(result));
    } else {
      break;
    }
    result.place.end = std::max(result.place.end, tokens_[position - 1].place.end);
  }
  return result;
}

Formula RecipeParser::raised(Formula base) {
  const bool is_bracketed = sees("(") && sees("* + c C", 1) && sees(")", 2);
  if (is_bracketed) next();
  if (sees("* + c C")) {
    const std::string sign = next().text;
    if (is_bracketed) next();
    Formula result = joined(is_letter(sign[0]) ? Op::complement : Op::words, std::move(base));
    result.index = sign == "+" ? 1 : 0;
    return result;
  }
  const Nesting nesting(*this, false, false);
  Formula exponent = postfixed();
  if (base.op == Op::atom && base.text == "2" && exponent.op != Op::atom)
    return formula_of(Op::power_set, base.place, {std::move(exponent)});
  return joined(Op::power, std::move(base), std::move(exponent));
}

Formula RecipeParser::closed(Formula formula, Span opening, std::string_view closer) {
  formula.place = {opening.begin, peek().place.end};
  expect(closer);
  return formula;
}

Formula RecipeParser::primary() {
  const RecipeToken& first = peek();
  const bool is_symbol = first.is == Is::sign && alphabet_.word(first.text) && sees(", ) }", 1);
  if (first.is == Is::literal || is_symbol) return labelled(Op::atom, next().text, first.place);
  if (sees("_ -") && sees(", ) }", 1)) return labelled(Op::name, next().text, first.place);
  if (sees("-") && peek(1).is == Is::literal && peek(1).is_glued && take("-"))
    return labelled(Op::atom, "-" + next().text, first.place);
  // ∈ is often taken for ε.
  if (sees("∈") && sees(")", 1)) return labelled(Op::name, "ε", next().place);
  if (sees("⋃ ∪") || (sees("U union") && (sees("_ over ( {", 1)))) return big_union();
  if (first.is == Is::name && sees_operand(0) && !(first.starts_line && sees_definition()))
    return named();
  if (sees("(")) return bracketed();
  if (sees("{")) return braced();
  if (take("⟦")) return cases_up_to("⟧", first.place);
  if (!sees("| <")) fail_expecting("a state or a set");
  const bool is_size = next().text == "|";
  const Nesting nesting(*this, true, false);
  std::vector<Formula> items;
  do items.push_back(term());
  while (!is_size && take(","));
  return closed(formula_of(is_size ? Op::size : Op::tuple, {}, std::move(items)), first.place,
                is_size ? "|" : ">");
}

Formula RecipeParser::named() {
  const RecipeToken& first = next();
  Formula result = labelled(Op::name, first.text, first.place);
  const bool is_move = first.text.starts_with("δ") || first.text.starts_with("Δ");
  if (is_move) {
    const std::size_t before = position;
    const bool is_bracketed = take("^") && take("(");
    if (take("*") && (!is_bracketed || take(")"))) {
      if (take("_") || (peek().is == Is::literal && peek().is_glued)) result.text += next().text;
      result.text += "*";
    } else {
      position = before;
    }
  }
  const bool is_called = sees("(") && !peek().starts_line && !first.text.starts_with("Σ") &&
                         (peek().is_glued || is_move || first.text == "P") && !sees("mod", 1);
  if (!is_called) return result;
  Formula call = arguments();
  call.op = Op::call;
  call.text = result.text;
  call.place.begin = first.place.begin;
  if (call.operands.size() > 1 || !is_one_of(call.text, {"any", "all"}) ||
      call.operands[0].mark != Mark::trails_bare)
    return call;
  call.operands[0].op = call.text == "any" ? Op::exists : Op::for_all;
  call.operands[0].mark = Mark::trails;
  return std::move(call.operands[0]);
}

Formula RecipeParser::arguments() {
  const Span opening = next().place;
  const Nesting nesting(*this, true, false);
  std::vector<Formula> items;
  do {
    items.push_back(item());
    while (peek().is != Is::sign && sees_operand(0) && !peek().starts_line)
      items.back() = joined(Op::word, std::move(items.back()), postfixed());
  } while (take(","));
  return closed(formula_of(Op::tuple, {}, std::move(items)), opening, ")");
}

// One of the things between a bracket's commas.
Formula RecipeParser::item() {
  const std::size_t before = position;
  if (!sees("if")) {
    Formula result = statement();
    if (sees_quantifier()) return quantified(std::move(result));
    if (!sees("if")) return result;
    position = before;
  }
  std::vector<Formula> cases;
  add_case(cases);
  return formula_of(Op::cases, {}, std::move(cases));
}

Formula RecipeParser::bracketed() {
  const Span opening = next().place;
  std::vector<Formula> items;
  {
    const Nesting nesting(*this, true, false);
    do items.push_back(item());
    while (take(","));
  }
  Formula result =
      closed(items.size() == 1 ? std::move(items[0]) : formula_of(Op::tuple, {}, std::move(items)),
             opening, ")");
  // "(∃w)(...)".
  if (result.mark == Mark::trails && result.operands[2].place.end == 0 && sees_operand(0)) {
    const Nesting nesting(*this, false, false);
    result =
        joined(result.op, std::move(result.operands[0]), std::move(result.operands[1]), denial());
  }
  return result;
}

Formula RecipeParser::cases_up_to(std::string_view closer, Span opening) {
  const Nesting nesting(*this, true, false);
  std::vector<Formula> cases;
  do {
    add_case(cases);
    while (take("; , .")) continue;
  } while (!sees(closer) && peek().is != Is::end && !sees_definition());
  return closed(formula_of(Op::cases, {}, std::move(cases)), opening, closer);
}

Formula RecipeParser::braced() {
  const Span opening = next().place;
  if (sees_case()) return cases_up_to("}", opening);
  const Nesting nesting(*this, true, false);
  if (sees("}")) return closed(Formula{Op::listing}, opening, "}");
  std::vector<Formula> items;
  items.push_back(term());
  const std::optional<Formula> domain =
      sees("∈ in ⊆ subseteq subset ε") ? compared(items[0]) : std::nullopt;
  const bool has_condition = take(": | ;") || take_such_that() || take("where") ||
                             sees_quantifier() || (domain && take(", if"));
  if (domain || has_condition) {
    Formula all = has_condition ? condition() : Formula{};
    Formula builder = joined(Op::builder, std::move(items[0]),
                             domain ? joined(Op::all, *domain, std::move(all)) : std::move(all));
    builder.mark = domain ? Mark::declares : Mark::none;
    return closed(std::move(builder), opening, "}");
  }
  std::size_t dots = 0;
  while (take(",") || sees("…")) {
    if (take("…")) dots = items.size();
    take(",");
    items.push_back(term());
  }
  if (dots == 0) return closed(formula_of(Op::listing, {}, std::move(items)), opening, "}");
  for (std::size_t i = 0; i + 1 < items.size(); ++i) {
    const auto first = parse_natural(items[0].text);
    if (i >= dots || !first || parse_natural(items[i].text) != *first + i)
      throw SyntaxError("dots can only count up in ones, as in {0, 1, …, 5}.", items[i].place);
  }
  return closed(joined(Op::range, items.front(), items.back()), opening, "}");
}

// "⋃_{q ∈ X} δ(q, a)", or the union of a set of sets.
Formula RecipeParser::big_union() {
  const Span sign = next().place;
  const Nesting nesting(*this, false, false);
  Formula sets;
  if (take("_ over")) {
    const bool is_bracketed = take("(");
    Formula range = formula_of(Op::for_all, sign, {conjuncts(), {}, {}});
    range.mark = Mark::trails_bare;
    if (is_bracketed) expect(")");
    take("of :");
    sets = joined(Op::builder, intersection(), std::move(range));
  } else {
    sets = as_builder(postfixed());
  }
  if (sets.op == Op::tuple) sets.op = Op::listing;
  return formula_of(Op::unite_all, sign, {std::move(sets)});
}

}  // namespace myhill
