#include "core/notation/regex_reader.hpp"

#include <fmt/format.h>

#include "core/notation/regex_parts.hpp"
#include "core/support/small_vector.hpp"

namespace myhill {
namespace {

// What LexedRegex says of one part, for all of them.
struct LexedParts {
  PartTokens tokens;
  bool plain = true;
  bool doubtful = false;
  std::vector<SignAt> forks{};
};

LexedParts lex_parts(std::string_view text, const std::vector<RegexPart>& parts,
                     const Alphabet& alphabet, const Limits& limits,
                     const std::optional<SignAt>& flipped) {
  LexedParts whole;
  std::vector<std::string_view> names;
  for (const RegexPart& part : parts) {
    LexedRegex lexed = lex_regex(text, part.body, names, alphabet, limits, flipped);
    whole.tokens.push_back(std::move(lexed.tokens));
    whole.doubtful |= lexed.doubtful || parts.size() > 1;
    whole.plain &= lexed.plain;
    for (const SignAt& fork : lexed.forks) {
      const auto is_alike = [&](const SignAt& known) { return known.sign == fork.sign; };
      if (std::none_of(whole.forks.begin(), whole.forks.end(), is_alike))
        whole.forks.push_back(fork);
    }
    if (whole.tokens.size() < parts.size()) names.push_back(part.name);
  }
  return whole;
}

std::optional<Doubt> doubt_unless_even(const std::optional<Fork>& fork) {
  if (!fork || fork->is_even) return std::nullopt;
  return unlikely_reading(
      fmt::format("The answer is right only if this sign has its less likely meaning here. {}",
                  plain_spellings(fork->sign)),
      fork->place);
}

}  // namespace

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
        return leaf(RegexOp::symbol, token);
      case TokenKind::dot:
      case TokenKind::any_symbol:
        return leaf(RegexOp::any_symbol, token);
      case TokenKind::empty_word:
        return leaf(RegexOp::empty_word, token);
      case TokenKind::nothing:
        return leaf(RegexOp::nothing, token);
      case TokenKind::part:
        return begin_operand(parts_[token.value], token.span);
      case TokenKind::open:
        outer_.push_back(group_);
        group_ = {absent, absent, absent, token.span.begin};
        return;
      case TokenKind::close:
        return close_group(token);
      case TokenKind::star:
        return postfix(RegexOp::star, token);
      case TokenKind::repeat_plus:
        return postfix(RegexOp::plus, token);
      case TokenKind::optional:
        return postfix(RegexOp::optional, token);
      case TokenKind::repeat:
        return postfix(RegexOp::repeat, token);
      case TokenKind::bare_plus:
        if (meaning_ == Meaning::repeat ||
            (meaning_ == Meaning::union_before_operand && !operand_follows))
          return postfix(RegexOp::plus, token);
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
  void join(RegexOp op, Part& whole, Part& part) {
    if (whole.node == none) {
      whole = part;
    } else {
      whole.end = part.end;
      whole.node = regex_.add({op, whole.node, part.node, 0, 0, {whole.begin, whole.end}});
    }
    part.node = none;
  }

  void end_alternative(std::size_t at) {
    if (group_.operand.node == none)
      leaf(RegexOp::empty_word, {TokenKind::empty_word, 0, 0, {at, at}});
    join(RegexOp::then, group_.sequence, group_.operand);
    join(RegexOp::either, group_.alternatives, group_.sequence);
  }

  void begin_operand(NodeId node, Span span) {
    if (group_.operand.node != none) join(RegexOp::then, group_.sequence, group_.operand);
    group_.operand = {node, span.begin, span.end};
  }

  void leaf(RegexOp op, const Token& token) {
    begin_operand(regex_.add({op, token.value, 0, 0, 0, token.span}), token.span);
  }

  void close_group(const Token& token) {
    end_alternative(token.span.begin);
    const NodeId inner = group_.alternatives.node;
    const Span span{group_.begin, token.span.end};
    group_ = outer_.pop_back();
    begin_operand(inner, span);
  }

  void postfix(RegexOp op, const Token& token) {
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
                     const Limits& limits)
    : plus_(plus), symbols_(alphabet.size()) {
  const std::vector<RegexPart> parts = split_regex_parts(text, alphabet);
  LexedParts whole = lex_parts(text, parts, alphabet, limits, std::nullopt);
  parts_ = std::move(whole.tokens);
  for (const std::vector<Token>& tokens : parts_) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      if (tokens[i].kind != TokenKind::bare_plus) continue;
      has_plus_ = true;
      operand_follows_plus_ |= i + 1 < tokens.size() && tokens[i + 1].begins_operand();
    }
  }
  plain_ = whole.plain;
  doubtful_ = whole.doubtful || (plus == Plus::always_union && has_plus_) ||
              (plus == Plus::automatic && operand_follows_plus_);
  doubts_ = doubts_about_parts(text, parts, parts_);
  if (const auto doubt = brackets_taken_as_symbols(text, alphabet)) doubts_.push_back(*doubt);
  cautions_ = operators_taken_as_symbols(text, parts_, alphabet);
  if (!cautions_.empty()) whole.forks.push_back({ForkedSign::operator_symbol, cautions_[0].span});
  const bool plus_unites = add_readings(text, parts_, std::nullopt);
  for (const SignAt& met : whole.forks) {
    const std::optional<Fork> fork = weigh_sign(met, text, parts_, plus_unites);
    if (!fork) continue;
    try {
      PartTokens other = lex_parts(text, parts, alphabet, limits, met).tokens;
      add_readings(text, other, fork);
    } catch (const SyntaxError&) {
      // Then the sign has only one meaning here.
    }
  }
}

bool RegexText::add_readings(std::string_view text, PartTokens& parts,
                             const std::optional<Fork>& fork) {
  const auto add = [&](Regex regex, const std::optional<Fork>& second) -> RegexReading& {
    const std::optional<Doubt> against = doubt_unless_even(fork);
    return readings_.emplace_back(RegexReading{
        std::move(regex), against ? against : doubt_unless_even(second), fork ? fork : second});
  };
  if (plus_ != Plus::automatic) {
    const bool unites = plus_ == Plus::always_union;
    RegexReading& reading =
        add(parse(parts, unites ? Meaning::union_everywhere : Meaning::repeat), {});
    if (const auto place = unites || !has_plus_ ? std::nullopt : spaced_plus(text, parts))
      reading.against = unlikely_reading(
          "Here + means \"one or more\", but with a space before it this one looks like a union.",
          *place);
    return unites && has_plus_;
  }
  PlusSigns signs = weigh_plus_signs(text, parts);
  if (signs.dangling && !fork)
    add_doubt(doubts_,
              {"this + has nothing on one side to unite with. Write ^+ for \"one or more\".",
               *signs.dangling});
  const bool repeats = signs.repeat_is_likelier;
  add(parse(parts, repeats ? Meaning::repeat : Meaning::union_before_operand), {});
  if (!signs.fork) return false;
  Regex other = parse(parts, repeats ? Meaning::union_before_operand : Meaning::repeat);
  // At an even fork the union comes first, so the other reading is the one that repeats.
  if (signs.fork->is_even) signs.fork->is_even = has_use_for_plus(other, symbols_);
  add(std::move(other), signs.fork);
  readings_[readings_.size() - (repeats ? 2 : 1)].guessed_repeat = signs.fork->place;
  if (fork) readings_.back().fork->in_a_key = std::min(fork->in_a_key, signs.fork->in_a_key);
  if (signs.mixed && !fork) {
    PartTokens mixed = parts;
    repeat_after_brackets(mixed);
    readings_.push_back(
        {parse(mixed, Meaning::union_before_operand), doubt_unless_even(signs.mixed), signs.mixed});
  }
  return !repeats;
}

std::optional<Regex> RegexText::with_other_plus() const {
  const bool unites = plus_ == Plus::always_union;
  if (plus_ == Plus::automatic || !(unites ? has_plus_ : operand_follows_plus_))
    return std::nullopt;
  try {
    return parse(parts_, unites ? Meaning::repeat : Meaning::union_before_operand);
  } catch (const SyntaxError&) {
    return std::nullopt;
  }
}

Regex RegexText::parse(const PartTokens& parts, Meaning meaning) {
  Regex regex;
  regex.nodes.reserve(parts.back().size() + 1);
  std::vector<NodeId> roots;
  for (const std::vector<Token>& tokens : parts) {
    regex.root = Parser(regex, roots, meaning).run(tokens);
    if (&tokens != &parts.back()) roots.push_back(regex.root);
  }
  return regex;
}

Regex read_regex(std::string_view text, const Alphabet& alphabet, Plus plus, const Limits& limits) {
  return RegexText(text, alphabet, plus, limits).regex();
}

}  // namespace myhill
