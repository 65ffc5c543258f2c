#include <fmt/core.h>

#include <utility>

#include "core/notation/fractions.hpp"
#include "core/notation/math_parser.hpp"
#include "core/notation/quantifiers.hpp"
#include "core/notation/word_definitions.hpp"
#include "core/pumping/set_algebra.hpp"

namespace myhill {
namespace {

// A variable outside the pattern and every equation is more likely a slip than a quantifier.
void check_variables_are_used(const SetLanguage& language, std::string_view text) {
  std::vector<std::size_t> used;
  const auto note = [&](const Expression& term) {
    for (const std::size_t variable : term.variables()) used.push_back(variable);
  };
  each_exponent(language.pattern, note);
  language.condition.each([&](const Expression& part) {
    if (part.op == Expression::Op::equal) note(part);
  });
  for (const std::size_t i : language.condition.variables()) {
    const std::string& name = language.variables[i].name;
    if (language.variables[i].is != Variable::Is::number || holds(used, i)) continue;
    const std::size_t at = std::min(text.rfind(name), text.size());
    throw SyntaxError(
        fmt::format("the variable {} is neither in the pattern nor fixed by an equation.",
                    quote(name)),
        {at, at + name.size()});
  }
}

void check_pattern(const SetLanguage& language, const MathScope& scope, std::string_view text) {
  for (const Variable& variable : language.variables) {
    const auto uses_it = [&](const Piece& piece) {
      return piece.word_variable == variable.of.variable;
    };
    if (variable.is == Variable::Is::length &&
        std::none_of(language.pattern.begin(), language.pattern.end(), uses_it))
      throw SyntaxError(fmt::format("the word {} is no part of the pattern.",
                                    scope.word_names[variable.of.variable]),
                        {0, text.size()});
  }
  each_exponent(language.pattern, [&](const Expression& exponent) {
    for (const std::size_t variable : exponent.variables()) {
      if (!language.variables[variable].is_chosen())
        throw SyntaxError("put a count in the condition, as in { w c^n | n = #a(w) }.",
                          {0, text.size()});
    }
  });
}

// Sets in braces and regexes, joined by ∪, ∩ and \. The parser bounds the depth of brackets.
class SetReader {
 public:
  SetReader(std::string_view text, const Alphabet& alphabet, Division division)
      : text_(text), alphabet_(alphabet), division_(division), parser_(text, alphabet, scope_) {}

  SetReading run() {
    skip_name();
    SetLanguage language = combination();
    parser_.expect_end();
    return {std::move(language), std::move(doubts_)};
  }

 private:
  // "L =" or "A_1 =".
  void skip_name() {
    const std::size_t before = in_.position();
    const char32_t letter = in_.peek();
    if (letter < 'A' || letter > 'Z' || alphabet_.has(letter)) return;
    in_.read_name();
    if (!in_.take({U"=", U":="})) in_.move_to(before);
  }

  bool take_sign(std::initializer_list<std::u32string_view> spellings) {
    return !alphabet_.has(in_.peek()) && in_.take(spellings);
  }

  // Without brackets, only one kind of sign may join sets: courses differ on which binds tighter.
  SetLanguage combination() {
    const MathScanner::Nesting nesting(in_);
    SetLanguage result = operand();
    std::optional<bool> united;
    for (;;) {
      const Span place = in_.here();
      const bool unites = take_sign({U"∪", U"U", U"union", U"+"});
      const bool removes = !unites && take_sign({U"∖", U"-", U"minus"});
      if (!unites && !removes && !take_sign({U"∩", U"intersect"})) return result;
      if (std::exchange(united, unites).value_or(unites) != unites)
        throw SyntaxError("use brackets to say which of these operations comes first.", place);
      SetLanguage next = removes ? complement_of(operand()) : operand();
      result = unites ? union_of(std::move(result), std::move(next))
                      : intersection_of(std::move(result), std::move(next));
    }
  }

  SetLanguage operand() {
    const MathScanner::Nesting nesting(in_);
    if (take_sign({{&overline_sign, 1}})) {
      in_.expect('{');
      SetLanguage inside = combination();
      in_.expect('}');
      return complement_of(std::move(inside));
    }
    if (in_.take({U"the complement of", U"complement of", U"complement"}))
      return complement_of(operand());
    const std::size_t before = in_.position();
    std::exception_ptr refusal;
    try {
      if (std::optional<SetLanguage> inside = bracketed()) return std::move(*inside);
    } catch (const SyntaxError&) {
      refusal = std::current_exception();
    }
    // As in {a, b}* or (ab)^n c^n, where the bracket is part of a pattern.
    in_.move_to(before);
    try {
      return builder(false);
    } catch (const SyntaxError&) {
      if (refusal) std::rethrow_exception(refusal);
      throw;
    }
  }

  std::optional<SetLanguage> bracketed() {
    const bool braced = in_.take({U"{"});
    if (!braced && !take_sign({U"("})) return std::nullopt;
    SetLanguage inside = braced ? builder(true) : combination();
    in_.expect(braced ? '}' : ')');
    Budget budget;
    if (in_.take({U"^R", U"^{R}", U"^(R)"})) inside = reverse_of(std::move(inside), budget);
    if (!alphabet_.has('c') && in_.take({U"^c", U"^{c}", U"^(c)", U"^C"}))
      inside = complement_of(std::move(inside));
    if (in_.peek() != 0 && !in_.sees({U"∪", U"U", U"union", U"+", U"∖", U"-", U"minus", U"∩",
                                      U"intersect", U")", U"}"}))
      return std::nullopt;
    return inside;
  }

  SetLanguage builder(bool braced) {
    scope_ = {.is_set = true, .divides_exactly = division_ == Division::exact};
    SetLanguage language;
    const std::size_t before = in_.position();
    language.pattern = parser_.pattern();
    if (!braced && in_.position() == before) in_.fail_expecting("a set");
    if (braced && in_.position() == before && in_.peek() == '}')
      language.condition.op = Expression::Op::any;
    std::vector<Expression>& conditions = language.condition.operands;
    if (in_.take({U"in", U"∈"})) {
      if (const std::optional<std::size_t> word =
              language.pattern.size() == 1 ? language.pattern[0].word_variable : std::nullopt) {
        conditions.push_back(parser_.domain({WordUse{*word}}));
      } else if (!parser_.skip_all_words()) {
        in_.fail("only a single word variable can stand before \"in\" here.");
      }
    }
    if (in_.take({U"|", U":", U"such that", U"s.t.", U"where", U"with", U",", U";"}) ||
        in_.sees({U"for"}))
      conditions.push_back(parser_.condition());
    conditions.insert(conditions.end(), scope_.implied.begin(), scope_.implied.end());
    language.variables = scope_.variables;
    for (const std::string& word : scope_.word_names)
      language.word_lengths.push_back(scope_.find("|" + word + "|").value_or(0));
    spell_out_definitions(language, scope_);
    make_tests_whole(language.condition);
    check_pattern(language, scope_, text_);
    check_variables_are_used(language, text_);
    settle_quantifiers(language, scope_, text_, doubts_);
    return language;
  }

  std::string_view text_;
  const Alphabet& alphabet_;
  Division division_;
  MathScope scope_;
  MathParser parser_;
  MathScanner& in_ = parser_.in;
  Doubts doubts_;
};

}  // namespace

SetReading read_set(std::string_view text, const Alphabet& alphabet, Division division) {
  return SetReader(text, alphabet, division).run();
}

SetLanguage read_set(std::string_view text, const Alphabet& alphabet) {
  SetReading reading = read_set(text, alphabet, Division::rounds_down);
  if (!reading.doubts.empty()) throw SyntaxError(reading.doubts[0].text, reading.doubts[0].span);
  return std::move(reading.language);
}

}  // namespace myhill
