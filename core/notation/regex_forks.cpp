#include "core/notation/regex_forks.hpp"

#include "core/automata/compare.hpp"
#include "core/support/error.hpp"
#include "core/support/small_vector.hpp"

namespace myhill {
namespace {

using Tokens = std::vector<Token>;

bool has_space_before(std::string_view text, const Tokens& tokens, std::size_t at) {
  const Span gap{tokens[at - 1].span.end, tokens[at].span.begin};
  return gap.begin < gap.end && trim(text_in(text, gap)).size() < gap.end - gap.begin;
}

bool is_class(std::string_view typed) {
  return typed.starts_with('[') || is_one_of(typed, {".", "\\d"});
}

bool has_operand_after(const Tokens& tokens, std::size_t at) {
  return at + 1 < tokens.size() && tokens[at + 1].begins_operand();
}

// Nobody repeats a star, joins a repeat to ε or ∅, or puts a space before a postfix sign.
bool plus_can_repeat(std::string_view text, const Tokens& tokens, std::size_t at) {
  if (at == 0 || has_space_before(text, tokens, at)) return false;
  const TokenKind next = at + 1 < tokens.size() ? tokens[at + 1].kind : TokenKind::close;
  const bool is_anchor = next == TokenKind::empty_word && text_in(text, tokens[at + 1].span) == "$";
  if ((next == TokenKind::empty_word && !is_anchor) || next == TokenKind::nothing) return false;
  switch (tokens[at - 1].kind) {
    case TokenKind::symbol:
    case TokenKind::any_symbol:
    case TokenKind::part:
    case TokenKind::close:
      return true;
    case TokenKind::repeat:
      return !has_operand_after(tokens, at);
    default:
      return false;
  }
}

// As in 00+01+10, which is a list of words.
bool is_between_words(const Tokens& tokens, std::size_t at) {
  const auto is_symbol = [&](std::size_t place) {
    return place < tokens.size() && tokens[place].kind == TokenKind::symbol;
  };
  return is_symbol(at - 2) && is_symbol(at - 1) && is_symbol(at + 1) && is_symbol(at + 2);
}

// What a text shows of its writer's habits. A + is "open" if it could either unite or repeat.
class PlusHabits {
 public:
  explicit PlusHabits(std::string_view text) : text_(text) {}

  void scan(Tokens& tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) take(tokens, at);
    repeats_beside_ |= level_.has_open && level_.has_repeat;
    level_ = {};
  }

  [[nodiscard]] PlusSigns weighed() const {
    if (!first_open_) return {.dangling = dangling_};
    const bool speaks_for_repeat = has_other_union_ || repeats_beside_ || follows_class_;
    const bool is_even = !unites_ && !speaks_for_repeat && !raises_ && !has_idle_brackets_;
    PlusSigns signs{Fork{ForkedSign::plus, *first_open_, is_even, in_a_key()},
                    speaks_for_repeat && !unites_, std::nullopt, dangling_};
    if (after_bracket_ && has_open_elsewhere_)
      signs.mixed = {
          ForkedSign::plus, *after_bracket_, false,
          has_other_union_ || unites_ ? KeyFork::none : KeyFork::unless_examples_settle_it};
    return signs;
  }

 private:
  struct Level {
    bool has_open, has_repeat, has_union;
  };

  [[nodiscard]] KeyFork in_a_key() const {
    const bool looks_like_union = unites_ || raises_ || is_bracketed_ || between_words_ > 1;
    if (has_other_union_ && !unites_)
      return looks_like_union ? KeyFork::unless_examples_settle_it : KeyFork::none;
    if (has_other_union_ || repeats_beside_ || follows_class_) return KeyFork::always;
    const bool is_programmers = repeats_ || has_grep_signs_ || trim(text_).starts_with('^');
    return looks_like_union && !is_programmers ? KeyFork::none : KeyFork::unless_examples_settle_it;
  }

  void take(Tokens& tokens, std::size_t at) {
    const std::string_view typed = text_in(text_, tokens[at].span);
    if (tokens[at].kind == TokenKind::star) raises_ |= typed.starts_with('^');
    if (tokens[at].kind != TokenKind::symbol && tokens[at].kind != TokenKind::concatenation)
      has_grep_signs_ |= typed == "?" || (typed != "[" && is_class(typed));
    switch (tokens[at].kind) {
      case TokenKind::open:
        outer_.push_back(level_);
        level_ = {};
        return;
      case TokenKind::close:
        return close_level(at + 1 < tokens.size() && tokens[at + 1].is_postfix());
      case TokenKind::union_sign:
        level_.has_union = true;
        has_other_union_ |= typed != ",";
        return;
      case TokenKind::repeat_plus:
        raises_ = true;
        return;
      case TokenKind::bare_plus:
        return take_plus(tokens, at);
      default:
        return;
    }
  }

  void take_plus(Tokens& tokens, std::size_t at) {
    Token& plus = tokens[at];
    if (!plus_can_repeat(text_, tokens, at)) {
      plus.kind = TokenKind::union_sign;
      unites_ = true;
      const bool is_bullet = at == 0 && tokens.size() > 1 && has_space_before(text_, tokens, 1);
      if (is_bullet || !has_operand_after(tokens, at)) dangling_ = plus.span;
    } else if (has_operand_after(tokens, at)) {
      follows_class_ |= is_class(text_in(text_, tokens[at - 1].span));
      level_.has_open = true;
      between_words_ += is_between_words(tokens, at) ? 1 : 0;
      has_open_elsewhere_ |= tokens[at - 1].kind != TokenKind::close;
      if (tokens[at - 1].kind == TokenKind::close && !after_bracket_) after_bracket_ = plus.span;
      if (!first_open_) first_open_ = plus.span;
    } else {
      level_.has_repeat = repeats_ = true;
    }
  }

  void close_level(bool is_repeated) {
    repeats_beside_ |= level_.has_open && level_.has_repeat;
    if (level_.has_open && !level_.has_repeat && !level_.has_union) {
      is_bracketed_ = true;
      has_idle_brackets_ |= !is_repeated;
    }
    level_ = outer_.pop_back();
  }

  std::string_view text_;
  Level level_{};
  SmallVector<Level, 16> outer_;
  std::optional<Span> first_open_, after_bracket_, dangling_;
  std::size_t between_words_ = 0;
  bool has_open_elsewhere_ = false;  // than after a bracket
  bool has_grep_signs_ = false;      // ?, a class or a dot for any symbol
  bool unites_ = false;              // some + can only unite
  bool repeats_ = false;             // some + can only repeat
  bool repeats_beside_ = false;      // the same, in the brackets of an open one
  bool raises_ = false;              // ^+ or ^* is written
  bool has_other_union_ = false;     // such as | or ∪
  bool follows_class_ = false;       // an open one, as in [ab]+c
  bool is_bracketed_ = false;        // an open one, as in (a+b)*
  bool has_idle_brackets_ = false;   // which only a union would need, as in (a+b)c
};

// Who writes Σ, ε or ∪ is following a textbook, where a dot joins and square brackets group.
bool has_textbook_signs(std::string_view text, const Tokens& tokens) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const TokenKind kind = tokens[at].kind;
    const std::string_view typed = text_in(text, tokens[at].span);
    if (kind == TokenKind::empty_word) return true;
    if (kind == TokenKind::any_symbol && !is_class(typed)) return true;
    if (kind == TokenKind::union_sign && typed != "|") return true;
    if (typed == "." && kind == TokenKind::concatenation && has_space_before(text, tokens, at + 1))
      return true;
  }
  return false;
}

}  // namespace

std::string_view plain_spellings(ForkedSign sign) {
  constexpr std::string_view by_sign[] = {
      "Write ^+ for \"one or more\", and | or ∪ for union.",
      "Write Σ for any symbol, and nothing between parts that follow each other.",
      "Put the exponent in braces.",
      "Write round brackets for a group.",
      "Write ^{0,1} for a count, and (0|1) for a choice.",
      "Write ^ before the operator, and \\ before the symbol."};
  return by_sign[static_cast<std::size_t>(sign)];
}

PlusSigns weigh_plus_signs(std::string_view text, PartTokens& tokens) {
  PlusHabits habits(text);
  for (Tokens& part : tokens) habits.scan(part);
  return habits.weighed();
}

bool has_use_for_plus(const Regex& repeating, Symbol symbols) {
  constexpr Limits small{.states = 10'000, .work = 2'000'000};
  const auto with_counts = [&](std::uint32_t min, std::uint32_t max) {
    Regex regex = repeating;
    for (RegexNode& node : regex.nodes) {
      if (node.op == RegexOp::plus) node = {RegexOp::repeat, node.left, 0, min, max};
    }
    return to_nfa(regex, symbols, small);
  };
  try {
    const Nfa nfa = to_nfa(repeating, symbols, small);
    Budget budget(small.work);
    return compare(nfa, with_counts(1, 1), budget).differs() &&
           compare(nfa, with_counts(0, unbounded), budget).differs();
  } catch (const LimitReached&) {
    return false;
  }
}

void repeat_after_brackets(PartTokens& tokens) {
  for (Tokens& part : tokens) {
    for (std::size_t at = 1; at < part.size(); ++at) {
      if (part[at].kind == TokenKind::bare_plus && part[at - 1].kind == TokenKind::close)
        part[at].kind = TokenKind::repeat_plus;
    }
  }
}

std::optional<Span> spaced_plus(std::string_view text, const PartTokens& tokens) {
  for (const Tokens& part : tokens) {
    for (std::size_t at = 1; at < part.size(); ++at) {
      if (part[at].kind == TokenKind::bare_plus && has_space_before(text, part, at) &&
          has_operand_after(part, at))
        return part[at].span;
    }
  }
  return std::nullopt;
}

std::optional<Fork> weigh_sign(SignAt met, std::string_view text, const PartTokens& tokens,
                               bool plus_unites) {
  const auto [sign, place] = met;
  const bool follows_textbook =
      plus_unites || std::any_of(tokens.begin(), tokens.end(), [&](const Tokens& part) {
        return has_textbook_signs(text, part);
      });
  switch (sign) {
    case ForkedSign::dot:
      if (follows_textbook) return Fork{sign, place, false, KeyFork::none};
      return Fork{sign, place, true, KeyFork::unless_examples_settle_it};
    case ForkedSign::exponent:
      // Nobody raises to the power 1.
      return Fork{sign, place, !trim(text_in(text, place).substr(1)).starts_with('1'),
                  KeyFork::always};
    case ForkedSign::brackets:
      if (follows_textbook) return Fork{sign, place, false, KeyFork::unless_examples_settle_it};
      return std::nullopt;
    case ForkedSign::braces:
      return Fork{sign, place, true, KeyFork::unless_examples_settle_it};
    default:
      return Fork{sign, place, false, KeyFork::always};
  }
}

}  // namespace myhill
