#include <fmt/core.h>

#include "core/notation/math_parser.hpp"
#include "core/support/text.hpp"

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
  for (std::size_t i = 0; i < language.variables.size(); ++i) {
    const std::string& name = language.variables[i].name;
    if (language.variables[i].is != Variable::Is::number || holds(used, i)) continue;
    const std::size_t at = std::min(text.rfind(name), text.size());
    throw SyntaxError(
        fmt::format("the variable {} is neither in the pattern nor fixed by an equation.",
                    quote(name)),
        {at, at + name.size()});
  }
}

}  // namespace

SetLanguage read_set(std::string_view text, const Alphabet& alphabet) {
  MathScope scope{.is_set = true};
  MathParser parser(text, alphabet, scope);
  SetLanguage language;
  parser.in.take({U"L =", U"L="});
  const bool braced = parser.in.take({U"{"});
  language.pattern = parser.pattern();
  if (parser.in.take({U"in", U"∈"})) {
    if (language.pattern.size() != 1 || !language.pattern[0].word_variable)
      parser.in.fail("only a single word variable can stand before \"in\" here.");
    language.condition.operands.push_back(parser.domain({WordUse{}}));
  }
  if (parser.in.take({U"|", U":", U"such that", U"where"}))
    language.condition.operands.push_back(parser.condition());
  if (braced) parser.in.expect('}');
  parser.expect_end();
  for (const char32_t word : scope.words)
    language.word_lengths.push_back(*scope.find("|" + utf8(word) + "|"));
  language.variables = std::move(scope.variables);
  for (std::size_t word = 0; word < scope.words.size(); ++word) {
    const auto uses_it = [&](const Piece& piece) { return piece.word_variable == word; };
    if (std::none_of(language.pattern.begin(), language.pattern.end(), uses_it))
      throw SyntaxError("a word variable is raised to the power 0.", {0, text.size()});
  }
  each_exponent(language.pattern, [&](const Expression& exponent) {
    for (const std::size_t variable : exponent.variables()) {
      if (language.variables[variable].is == Variable::Is::count)
        throw SyntaxError("put a count in the condition, as in { w c^n | n = #a(w) }.",
                          {0, text.size()});
    }
  });
  check_variables_are_used(language, text);
  return language;
}

}  // namespace myhill
