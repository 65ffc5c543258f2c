#include "core/notation/regex_reader.hpp"

#include <fmt/format.h>

#include "core/notation/regex_doubts.hpp"
#include "core/notation/regex_parts.hpp"
#include "core/support/small_vector.hpp"

namespace myhill {

// An operator-precedence parser with its own stack of open groups.
class RegexText::Parser {
 public:
  Parser(Regex& regex, const std::vector<NodeId>& parts, Meaning meaning)
      : regex_(regex), parts_(parts), meaning_(meaning) {}

  [[gnu::flatten]] NodeId run(const std::vector<Token>& tokens) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      take(tokens[i], i + 1 < tokens.size() && tokens[i + 1].begins_operand());
    }
    end_alternative(tokens.empty() ? 0 : tokens.back().span.end);
    return group_.alternatives.node;
  }

 private:
  static constexpr NodeId none = UINT32_MAX;

  struct Part {
    NodeId node;
    std::size_t begin, end;
  };

  struct Group {
    Part alternatives, sequence;
    Part operand;  // kept apart while postfix operators may follow
    std::size_t begin;
  };

  static constexpr Part absent{none, 0, 0};

  void take(const Token& token, bool operand_follows) {
    switch (token.kind) {
      case TokenKind::symbol:
        return leaf(Op::symbol, token);
      case TokenKind::dot:
      case TokenKind::any_symbol:
        return leaf(Op::any_symbol, token);
      case TokenKind::empty_word:
        return leaf(Op::empty_word, token);
      case TokenKind::nothing:
        return leaf(Op::nothing, token);
      case TokenKind::part:
        return begin_operand(parts_[token.value], token.span);
      case TokenKind::open:
        outer_.push_back(group_);
        group_ = {absent, absent, absent, token.span.begin};
        return;
      case TokenKind::close:
        return close_group(token);
      case TokenKind::star:
        return postfix(Op::star, token);
      case TokenKind::repeat_plus:
        return postfix(Op::plus, token);
      case TokenKind::optional:
        return postfix(Op::optional, token);
      case TokenKind::repeat:
        return postfix(Op::repeat, token);
      case TokenKind::bare_plus:
        if (meaning_ == Meaning::repeat ||
            (meaning_ == Meaning::union_before_operand && !operand_follows))
          return postfix(Op::plus, token);
        return end_alternative(token.span.begin);
      case TokenKind::class_bar:
      case TokenKind::union_sign:
        return end_alternative(token.span.begin);
      case TokenKind::concatenation:
        if (group_.operand.node == none || !operand_follows)
          throw SyntaxError("a concatenation sign needs an expression on each side.", token.span);
        return;
    }
  }

  // Moves `part` onto the end of `whole`.
  void join(Op op, Part& whole, Part& part) {
    if (whole.node == none) {
      whole = part;
    } else {
      whole.end = part.end;
      whole.node = regex_.add({op, whole.node, part.node, 0, 0, {whole.begin, whole.end}});
    }
    part.node = none;
  }

  void end_alternative(std::size_t at) {
    if (group_.operand.node == none) leaf(Op::empty_word, {TokenKind::empty_word, 0, 0, {at, at}});
    join(Op::then, group_.sequence, group_.operand);
    join(Op::either, group_.alternatives, group_.sequence);
  }

  void begin_operand(NodeId node, Span span) {
    if (group_.operand.node != none) join(Op::then, group_.sequence, group_.operand);
    group_.operand = {node, span.begin, span.end};
  }

  void leaf(Op op, const Token& token) {
    begin_operand(regex_.add({op, token.value, 0, 0, 0, token.span}), token.span);
  }

  void close_group(const Token& token) {
    end_alternative(token.span.begin);
    const NodeId inner = group_.alternatives.node;
    const Span span{group_.begin, token.span.end};
    group_ = outer_.pop_back();
    begin_operand(inner, span);
  }

  void postfix(Op op, const Token& token) {
    Part& operand = group_.operand;
    if (operand.node == none)
      throw SyntaxError("this operator has nothing before it to repeat.", token.span);
    operand.end = token.span.end;
    operand.node =
        regex_.add({op, operand.node, 0, token.value, token.max, {operand.begin, operand.end}});
  }

  Regex& regex_;
  const std::vector<NodeId>& parts_;
  Meaning meaning_;
  Group group_{absent, absent, absent, 0};
  SmallVector<Group, 16> outer_;
};

RegexText::RegexText(std::string_view text, const Alphabet& alphabet, Plus plus,
                     const Limits& limits, Exponents exponents)
    : allows_either_(plus == Plus::automatic) {
  std::vector<std::string_view> names;
  bool has_union_sign = false;
  std::optional<Span> long_exponent;
  const std::vector<RegexPart> parts = split_regex_parts(text, alphabet);
  for (const RegexPart& part : parts) {
    LexedRegex lexed = lex_regex(text, part.body, names, alphabet, limits, exponents);
    if (!long_exponent) long_exponent = lexed.long_exponent;
    const std::vector<Token>& tokens = parts_.emplace_back(std::move(lexed.tokens));
    doubtful_ |= lexed.doubtful || parts.size() > 1;
    plain_ &= lexed.plain;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      has_union_sign |= tokens[i].kind == TokenKind::union_sign;
      if (tokens[i].kind != TokenKind::bare_plus) continue;
      has_plus_ = true;
      operand_follows_plus_ |= i + 1 < tokens.size() && tokens[i + 1].begins_operand();
    }
    if (parts_.size() < parts.size()) names.push_back(part.name);
  }
  if (plus == Plus::always_union) {
    meaning_ = Meaning::union_everywhere;
    doubtful_ |= has_plus_;
  } else if (plus == Plus::automatic && operand_follows_plus_ && !has_union_sign) {
    meaning_ = Meaning::union_before_operand;
  }
  try {
    regex_ = parse(meaning_);
  } catch (const SyntaxError&) {
    std::optional<Regex> other = allows_either_ ? other_reading() : std::nullopt;
    if (!other) throw;
    regex_ = std::move(*other);
    meaning_ = plus_is_union() ? Meaning::repeat : Meaning::union_before_operand;
  }
  doubts_ = doubts_about_parts(text, parts, parts_);
  cautions_ = operators_taken_as_symbols(text, parts_, alphabet);
  if (long_exponent && exponents == Exponents::as_in_tex)
    read_whole_exponents(text, *long_exponent, alphabet, plus, limits);
}

void RegexText::read_whole_exponents(std::string_view text, Span exponent, const Alphabet& alphabet,
                                     Plus plus, const Limits& limits) {
  const std::string_view digits =
      trim(text.substr(exponent.begin, exponent.end - exponent.begin).substr(1));
  // Nobody raises to the power 1.
  whole_exponents_first_ = digits.starts_with('1');
  if (whole_exponents_first_) {
    cautions_.push_back(
        {fmt::format(
             "As in TeX, ^{0} here is the power 1 and then {1}. Write ^{{{0}}} for the power {0}.",
             digits, quote(digits.substr(1))),
         exponent, true});
  }
  try {
    with_whole_exponents_ = RegexText(text, alphabet, plus, limits, Exponents::whole).readings();
  } catch (const SyntaxError&) {
    // Then there is only the one reading.
  }
}

std::vector<Regex> RegexText::readings() const {
  std::vector<Regex> all;
  all.push_back(regex_);
  if (auto other = allows_either_ ? other_reading() : std::nullopt)
    all.push_back(std::move(*other));
  all.insert(whole_exponents_first_ ? all.begin() : all.end(), with_whole_exponents_.begin(),
             with_whole_exponents_.end());
  return all;
}

std::optional<Regex> RegexText::other_reading() const {
  if (!plus_matters()) return std::nullopt;
  try {
    return parse(plus_is_union() ? Meaning::repeat : Meaning::union_before_operand);
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
}

Regex RegexText::parse(Meaning meaning) const {
  Regex regex;
  regex.nodes.reserve(parts_.back().size() + 1);
  std::vector<NodeId> roots;
  for (const std::vector<Token>& tokens : parts_) {
    regex.root = Parser(regex, roots, meaning).run(tokens);
    if (&tokens != &parts_.back()) roots.push_back(regex.root);
  }
  return regex;
}

Regex read_regex(std::string_view text, const Alphabet& alphabet, Plus plus, const Limits& limits) {
  return RegexText(text, alphabet, plus, limits).regex();
}

}  // namespace myhill
