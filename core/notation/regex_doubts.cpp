#include "core/notation/regex_doubts.hpp"

#include <fmt/format.h>

namespace myhill {
namespace {

std::optional<Span> line_joined_on(std::string_view text, const std::vector<Token>& tokens) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const Token& token = tokens[i];
    const Token& next = tokens[i + 1];
    if (token.kind == TokenKind::open) ++depth;
    if (token.kind == TokenKind::close) --depth;
    if (depth == 0 && token.ends_operand() && token.kind != TokenKind::bare_plus &&
        next.begins_operand() && next.span.begin > token.span.end &&
        has(text_in(text, {token.span.end, next.span.begin}), "\n"))
      return Span{next.span.begin, tokens.back().span.end};
  }
  return std::nullopt;
}

std::optional<Span> three_dots(std::string_view text, const PartTokens& tokens) {
  for (const std::vector<Token>& part : tokens) {
    for (const Token& token : part) {
      if (token.kind == TokenKind::any_symbol && text.substr(token.span.begin).starts_with("..."))
        return Span{token.span.begin, token.span.begin + 3};
    }
  }
  return std::nullopt;
}

// In "A = a*." the dot more likely ends the line than stands for a symbol.
std::optional<Span> stop_after_part(std::string_view text, const std::vector<Token>& tokens) {
  if (tokens.size() < 2 || tokens.back().kind != TokenKind::any_symbol) return std::nullopt;
  return text_in(text, tokens.back().span) == "." ? std::optional(tokens.back().span)
                                                  : std::nullopt;
}

}  // namespace

Doubts doubts_about_parts(std::string_view text, const std::vector<RegexPart>& parts,
                          const PartTokens& tokens) {
  Doubts doubts;
  if (const auto dots = has(text, "...") ? three_dots(text, tokens) : std::nullopt)
    doubts.push_back(
        {"these dots were read as three symbols, but may mean \"and so on\". Write * "
         "for that.",
         *dots, true});
  if (const std::vector<Token>& last = tokens.back(); last.size() > 2 &&
                                                      last[0].kind == TokenKind::union_sign &&
                                                      last.back().kind == TokenKind::union_sign)
    doubts.push_back(
        {"the bars around this were read as unions with ε, but may be the borders of "
         "a box.",
         last[0].span});
  if (parts.size() == 1 && !has(text, "\n")) return doubts;
  std::vector<bool> used(parts.size());
  used.back() = true;
  for (std::size_t i = parts.size(); i-- > 0;) {
    if (!used[i] && parts[i].name != "Σ") {
      add_doubt(doubts, {fmt::format("{} is defined, but the last expression does not use it.",
                                     quote(parts[i].name)),
                         span_in(text, parts[i].name)});
    }
    for (const Token& token : tokens[i]) {
      if (token.kind == TokenKind::part) used[token.value] = true;
    }
    if (const auto line = line_joined_on(text, tokens[i]))
      add_doubt(doubts, {"this line was joined to the one before, but may be a second answer.",
                         *line, true});
    if (const auto stop = i + 1 < parts.size() ? stop_after_part(text, tokens[i]) : std::nullopt)
      add_doubt(doubts, {"this dot was read as any symbol, but may be a full stop.", *stop});
  }
  return doubts;
}

Doubts operators_taken_as_symbols(std::string_view text, const PartTokens& tokens,
                                  const Alphabet& alphabet) {
  for (const std::string_view sign : {"*", "+", "?"}) {
    if (!alphabet.has(static_cast<char32_t>(sign[0]))) continue;
    const bool escaped_elsewhere = has(text, fmt::format("\\{}", sign));
    for (const std::vector<Token>& part : tokens) {
      const bool has_star = std::any_of(part.begin(), part.end(), [](const Token& token) {
        return token.kind == TokenKind::star;
      });
      for (std::size_t i = 1; i < part.size(); ++i) {
        const bool after_group = part[i - 1].kind == TokenKind::close;
        // In (0|1)+(0|1) over an alphabet of sums, the + is what it seems.
        const bool ends = i + 1 == part.size() || !part[i + 1].begins_operand();
        if (part[i].kind != TokenKind::symbol || text_in(text, part[i].span) != sign ||
            !part[i - 1].ends_operand() ||
            !(escaped_elsewhere || (!has_star && (sign == "*" || (after_group && ends)))))
          continue;
        return {
            {fmt::format("\"{0}\" is a symbol of the alphabet, and was read as that. Write ^{0} "
                         "for the operator, and \\{0} for the symbol.",
                         sign),
             part[i].span}};
      }
    }
  }
  return {};
}

std::optional<Doubt> brackets_taken_as_symbols(std::string_view text, const Alphabet& alphabet) {
  if (!alphabet.has('(') || !alphabet.has(')')) return std::nullopt;
  const bool has_escapes = has(text, "\\(") || has(text, "\\)");
  for (std::size_t at = text.find(')', 1); at != std::string_view::npos;
       at = text.find(')', at + 1)) {
    const bool is_repeated = trim(text.substr(at + 1, 3)).find_first_of("*+^]") == 0;
    if (text[at - 1] != '\\' && (has_escapes || (is_repeated && text.substr(0, at) != "(*")))
      return Doubt{
          "round brackets are symbols of the alphabet, and were read as those. Group with { and }, "
          "and write \\( and \\) for the symbols.",
          {at, at + 1},
          true};
  }
  return std::nullopt;
}

}  // namespace myhill
