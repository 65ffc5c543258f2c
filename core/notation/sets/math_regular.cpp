// Regexes inside a set: (a+b)* in its pattern, or a*b* after "in".
#include <fmt/format.h>

#include <utility>

#include "core/automata/operations.hpp"
#include "core/notation/regex_reader.hpp"
#include "core/notation/sets/math_parser.hpp"

namespace myhill {
namespace {

constexpr std::uint64_t work_per_regex = 10'000'000;

// The length that all its words have, if there is one.
std::optional<Integer> common_length(const Dfa& dfa) {
  std::vector<Integer> depth(dfa.size(), -1);
  depth[0] = 0;
  std::optional<Integer> length;
  // The states of a minimal DFA are in breadth-first order.
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.is_trap(state)) continue;
    if (dfa.accepts_in(state) &&
        std::exchange(length, depth[state]).value_or(depth[state]) != depth[state])
      return std::nullopt;
    for (Symbol symbol = 0; symbol < dfa.symbols; ++symbol) {
      const State next = dfa.next(state, symbol);
      if (dfa.is_trap(next)) continue;
      if (depth[next] >= 0 && depth[next] != depth[state] + 1) return std::nullopt;
      depth[next] = depth[state] + 1;
    }
  }
  return length;
}

}  // namespace

Nfa MathParser::regex(bool one_unit) {
  const Span place = in.here();
  std::string text;
  for (int depth = 0; in.peek() != 0;) {
    const char32_t next = in.peek();
    const bool is_sign = !alphabet_.has(next);
    if (depth == 0 &&
        (sees_keyword() || (is_sign && holds(std::u32string_view(U",;:|)}∧∨⇒"), next))))
      break;
    depth += !is_sign ? 0 : next == '(' || next == '{' ? 1 : next == ')' || next == '}' ? -1 : 0;
    text += utf8(in.next());
    if (depth == 0 && one_unit) break;
  }
  for (const char* raised : {"^(+)", "^{+}"}) text = replace_all(text, raised, "^+");
  for (const char* raised : {"^(*)", "^{*}"}) text = replace_all(text, raised, "*");
  try {
    const RegexText read(text, alphabet_);
    if (!read.doubts().empty()) throw SyntaxError(read.doubts()[0].text, place);
    const bool is_key = scope_.languages != nullptr;
    return to_nfa(is_key ? scope_.languages->reading_of(read, place) : read.regex(),
                  alphabet_.size());
  } catch (SyntaxError& error) {
    error.span = place;
    throw;
  }
}

Nfa MathParser::regex_after_in() {
  if (!alphabet_.has('L') && in.sees({U"L("})) in.next();
  return regex(false);
}

Expression MathParser::is_accepted(std::shared_ptr<const Dfa> dfa, WordUse word) {
  return is_true({.is = Variable::Is::membership, .of = word, .automaton = std::move(dfa)});
}

Dfa MathParser::small_dfa(const Nfa& nfa) {
  Budget budget(work_per_regex);
  return minimal_dfa(nfa, budget);
}

// It becomes a word variable with no name of its own.
Pattern MathParser::regular_unit() {
  Nfa nfa = regex(true);
  const WordUse word{add_word(fmt::format("word{}", scope_.words.size()))};
  if (in.take({U"^*", U"^{*}", U"^(*)"}) || (!alphabet_.has('*') && in.take({U"*"}))) {
    nfa = star(nfa);
  } else if (in.take({U"^+", U"^{+}", U"^(+)"})) {
    nfa = concatenate(nfa, star(nfa));
  } else if (const Span place = in.here(); in.take({U"^"})) {
    const Integer length = common_length(small_dfa(nfa)).value_or(0);
    if (length == 0)
      throw SyntaxError(
          "in a set, a regex can have an exponent only if all its words are equally long.", place);
    scope_.implied.push_back(Expression::of(
        Expression::Op::equal, length_of_word(word),
        Expression::of(Expression::Op::multiply, Expression::number(length), exponent())));
    nfa = star(nfa);
  }
  scope_.implied.push_back(is_accepted(std::make_shared<const Dfa>(small_dfa(nfa)), word));
  return {Piece{.word_variable = word.variable}};
}

}  // namespace myhill
