#include "core/notation/math_scanner.hpp"

#include <fmt/core.h>

#include "core/notation/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::size_t longest_text = 2000;
constexpr std::size_t deepest_nesting = 50;

bool is_superscript(char32_t c) {
  return c == U'¹' || c == U'²' || c == U'³' || (c >= 0x2070 && c <= 0x207F) ||
         (c >= 0x2B0 && c <= 0x2B8) || (c >= 0x2E1 && c <= 0x2E3) || (c >= 0x1D2C && c <= 0x1D61) ||
         (c >= 0x1D9B && c <= 0x1DBF);
}

std::u32string_view sign_for_command(std::string_view name) {
  const std::initializer_list<std::pair<std::string_view, std::u32string_view>> signs = {
      {"le", U"≤"},       {"leq", U"≤"},      {"leqslant", U"≤"}, {"ge", U"≥"},
      {"geq", U"≥"},      {"geqslant", U"≥"}, {"ne", U"≠"},       {"neq", U"≠"},
      {"lt", U"<"},       {"gt", U">"},       {"in", U"∈"},       {"mid", U"|"},
      {"vert", U"|"},     {"lvert", U"|"},    {"rvert", U"|"},    {"colon", U":"},
      {"cdot", U"·"},     {"times", U"·"},    {"ast", U"*"},      {"star", U"*"},
      {"Sigma", U"Σ"},    {"land", U"∧"},     {"wedge", U"∧"},    {"lor", U"∨"},
      {"vee", U"∨"},      {"neg", U"¬"},      {"lnot", U"¬"},     {"mod", U" mod "},
      {"bmod", U" mod "}, {"equiv", U"≡"},    {"implies", U"⇒"},  {"Rightarrow", U"⇒"},
      {"lfloor", U"⌊"},   {"rfloor", U"⌋"},   {"lceil", U"⌈"},    {"rceil", U"⌉"},
      {"exists", U"∃"},   {"ell", U"l"},      {"epsilon", U"ε"},  {"varepsilon", U"ε"},
      {"lambda", U"ε"}};
  for (const auto& [known, sign] : signs) {
    if (known == name) return sign;
  }
  return {};
}

}  // namespace

MathScanner::MathScanner(std::string_view text) {
  if (character_count(text) > longest_text)
    throw LimitReached(fmt::format("a formula is longer than {} characters", longest_text));
  std::vector<bool> brace_is_styling;
  bool raised = false;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, size] = character_at(text, at);
    const Span span{at, at + size};
    if (raised != is_superscript(code)) add(raised ? U")" : U"^(", span);
    raised = is_superscript(code);
    if (code == '\\') {
      at = add_command(text, at, brace_is_styling);
      continue;
    }
    const bool ends_styling = code == '}' && !brace_is_styling.empty() && brace_is_styling.back();
    if (code == '{') brace_is_styling.push_back(false);
    if (code == '}' && !brace_is_styling.empty()) brace_is_styling.pop_back();
    const bool styled = raised || (code >= 0x2080 && code <= 0x209C) ||
                        (code >= 0x2100 && code <= 0x214F) || code >= 0xFF00;
    std::u32string plain =
        styled ? characters(compatibility_form(utf8(code))) : std::u32string(1, code);
    if (plain == U"−" || plain == U"–") plain = U"-";
    if (plain == U"∣") plain = U"|";
    if (plain == U"∗") plain = U"*";
    add(ends_styling || code == '`' || (code == '$' && (at == 0 || at + 1 == text.size())) ||
                is_space(code)
            ? U" "
            : plain,
        span);
    at += size;
  }
  if (raised) add(U")", {text.size(), text.size()});
  spans_.push_back({text.size(), text.size()});
}

void MathScanner::add(std::u32string_view codes, Span span) {
  codes_ += codes;
  spans_.resize(codes_.size(), span);
}

std::size_t MathScanner::add_command(std::string_view text, std::size_t at,
                                     std::vector<bool>& brace_is_styling) {
  const std::string_view name = command_at(text, at);
  Span span{at, std::min(text.size(), at + 1 + std::max<std::size_t>(1, name.size()))};
  if (name.empty()) {
    const char escaped = text[span.end - 1];
    add(std::u32string(
            1, holds(std::string_view("{}#|_%*"), escaped) ? static_cast<char32_t>(escaped) : U' '),
        span);
  } else if (is_font_command(name) || name == "mathbb") {
    if (text.substr(span.end).starts_with('{')) {
      brace_is_styling.push_back(true);
      ++span.end;
    }
  } else if (!is_layout_command(name)) {
    if (sign_for_command(name).empty())
      throw SyntaxError(fmt::format("\"\\{}\" is not understood here.", abridge(name)), span);
    add(sign_for_command(name), span);
  }
  return span.end;
}

char32_t MathScanner::ahead(std::size_t distance) const {
  return at_ + distance < codes_.size() ? codes_[at_ + distance] : 0;
}

char32_t MathScanner::peek() {
  while (ahead(0) == ' ') ++at_;
  return ahead(0);
}

char32_t MathScanner::next() {
  const char32_t code = peek();
  if (code != 0) ++at_;
  return code;
}

bool MathScanner::take(std::initializer_list<std::u32string_view> options) {
  peek();
  for (const std::u32string_view option : options) {
    if (codes_.compare(at_, option.size(), option) != 0 ||
        (is_latin(option.back()) && is_latin(ahead(option.size()))))
      continue;
    at_ += option.size();
    return true;
  }
  return false;
}

bool MathScanner::sees(std::initializer_list<std::u32string_view> options) {
  peek();
  const std::size_t before = at_;
  const bool found = take(options);
  at_ = before;
  return found;
}

void MathScanner::expect(char32_t sign) {
  if (peek() != sign) fail_expecting(quote(utf8(sign)));
  ++at_;
}

Span MathScanner::here() {
  peek();
  return spans_[at_];
}

void MathScanner::fail(const std::string& cause) { throw SyntaxError(cause, here()); }

void MathScanner::fail_expecting(std::string_view what) {
  fail(fmt::format("expected {} here, but {}.", what,
                   peek() == 0 ? "the text ends" : "found " + quote(utf8(peek()))));
}

MathScanner::Nesting::Nesting(MathScanner& scanner) : scanner_(scanner) {
  if (scanner.depth_ >= deepest_nesting)
    throw LimitReached(fmt::format("a formula nests more than {} levels deep", deepest_nesting));
  ++scanner.depth_;
}

}  // namespace myhill
