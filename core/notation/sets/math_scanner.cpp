#include "core/notation/sets/math_scanner.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::size_t deepest_nesting = 50;

bool is_superscript(char32_t c) {
  return c == U'¹' || c == U'²' || c == U'³' || (c >= 0x2070 && c <= 0x207F) ||
         (c >= 0x2B0 && c <= 0x2B8) || (c >= 0x2E1 && c <= 0x2E3) || (c >= 0x1D2C && c <= 0x1D61) ||
         (c >= 0x1D9B && c <= 0x1DBF);
}

// Signs that only arithmetic has, or that it reads in its own way, and then those of the table.
std::u32string sign_for_command(std::string_view name) {
  const std::initializer_list<std::pair<std::string_view, std::u32string_view>> own = {
      {"lt", U"<"},
      {"gt", U">"},
      {"colon", U":"},
      {"times", U"·"},
      {"mod bmod", U" mod "},
      {"equiv", U"≡"},
      {"lfloor", U"⌊"},
      {"rfloor", U"⌋"},
      {"lceil", U"⌈"},
      {"rceil", U"⌉"},
      {"ell", U"l"},
      {"frac dfrac tfrac", U"⅟"},
      {"overline bar", U"‾"},
      {"not", U"\u0338"},
      {"gcd", U"gcd"},
      {"min", U"min"},
      {"max", U"max"},
      {"lbrace", U"{"},
      {"rbrace", U"}"},
      {"middle", U" "},
      {"N", U"N"},
      {"iff Leftrightarrow", U"⇔"},
      {"ldots dots cdots", U"…"},
      {"prime", U"'"},
      {"complement", U"C"},
      {"nexists", U"∄"}};
  for (const auto& [names, sign] : own) {
    if (is_listed(name, names)) return std::u32string(sign);
  }
  const std::string_view sign = sign_of_command(name);
  return sign.empty() ? U"" : std::u32string(1, standard_sign(character_at(sign, 0).code));
}

struct Bracketing {
  std::u32string_view opens;
  char32_t closes;
};

// For a command whose argument is shown between signs, or only in another font.
std::optional<Bracketing> bracketing_for(std::string_view name) {
  if (is_one_of(name, {"set", "Set", "setof"})) return {{U"{", '}'}};
  if (name == "abs") return {{U"|", '|'}};
  if (name == "pmod") return {{U"(mod ", ')'}};
  if (name == "floor") return {{U"⌊", U'⌋'}};
  if (name == "ceil") return {{U"⌈", U'⌉'}};
  if (is_font_command(name) || is_one_of(name, {"mathbb", "operatorname", "textnormal", "Sym"}))
    return {{U"", ' '}};
  return std::nullopt;
}

bool is_subscript(char32_t c) { return (c >= 0x2080 && c <= 0x209C) || c == U'ᵢ' || c == U'ⱼ'; }

// In TeX a backslash and a space are a space, but in plain text they take one set from another.
bool takes_away(std::string_view text, std::size_t at) {
  const std::string_view rest = trim(text.substr(at + 1));
  const bool is_alone = at + 1 < text.size() && text[at + 1] == ' ';
  const std::string_view front = trim(text.substr(0, at));
  return is_alone && at > 0 &&
         (rest.starts_with('{') || (!has(text, "\\{") && front.ends_with('}')) ||
          (text[at - 1] == ' ' && (front.ends_with('*') || front.ends_with('L'))));
}

}  // namespace

bool is_math_command(std::string_view name) {
  return bracketing_for(name) || is_layout_command(name) || !sign_for_command(name).empty();
}

MathScanner::MathScanner(std::string_view text, const Alphabet& alphabet,
                         std::size_t longest_text) {
  if (character_count(text) > longest_text)
    throw LimitReached(fmt::format("a formula is longer than {} characters", longest_text));
  std::u32string closers;
  bool raised = false;
  bool lowered = false;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, size] = character_at(text, at);
    const Span span{at, at + size};
    if (raised != is_superscript(code)) add(raised ? U")" : U"^(", span);
    raised = is_superscript(code);
    if (!std::exchange(lowered, is_subscript(code)) && lowered) add(U"_", span);
    if (code == '\\') {
      at = add_command(text, at, closers);
      continue;
    }
    if (code == '{') closers += '}';
    if (code == '}' && !closers.empty()) {
      add(closers.substr(closers.size() - 1), span);
      closers.pop_back();
      ++at;
      continue;
    }
    const bool styled = raised || lowered || (code >= 0x2100 && code <= 0x214F) || code >= 0xFF00;
    std::u32string plain =
        styled ? characters(compatibility_form(utf8(code))) : std::u32string(1, code);
    if (plain == U"−" || plain == U"–") plain = U"-";
    if (plain == U"ɑ") plain = U"α";
    // Letters such as λ stay, since they may be part of a name.
    if (plain.size() == 1 && !alphabet.has(plain[0]) && !is_alphanumeric(plain[0]))
      plain[0] = standard_sign(plain[0]);
    if (plain == U"′" || plain == U"’") plain = U"'";
    add(code == '`' || (code == '$' && (at == 0 || at + 1 == text.size())) || is_space(code)
            ? U" "
            : plain,
        span);
    at += size;
  }
  if (raised) add(U")", {text.size(), text.size()});
  spans_.push_back({text.size(), text.size()});
}

void MathScanner::add(std::u32string_view codes, Span span) {
  // \not crosses out the sign that follows it.
  if (codes_.ends_with(U'\u0338') &&
      (codes == U"=" || codes == U"∈" || codes == U"≡" || codes == U" ")) {
    if (codes != U" ") codes_.back() = codes == U"=" ? U'≠' : codes == U"∈" ? U'∉' : U'≢';
    return;
  }
  codes_ += codes;
  spans_.resize(codes_.size(), span);
}

std::size_t MathScanner::add_command(std::string_view text, std::size_t at,
                                     std::u32string& closers) {
  const std::string_view name = command_at(text, at);
  Span span{at, std::min(text.size(), at + 1 + std::max<std::size_t>(1, name.size()))};
  if (takes_away(text, at)) {
    add(U"∖", span);
  } else if (name.empty()) {
    const char escaped = text[span.end - 1];
    add(std::u32string(1, holds(std::string_view("{}#|_%*$"), escaped)
                              ? static_cast<char32_t>(escaped)
                              : U' '),
        span);
  } else if (const std::optional<Bracketing> bracketing = bracketing_for(name)) {
    if (text.substr(span.end).starts_with('{')) {
      closers += bracketing->closes;
      add(bracketing->opens, {span.begin, ++span.end});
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

bool MathScanner::take_sign(std::string_view sign) {
  const std::vector<std::string_view>& spellings = spellings_of(sign);
  return std::any_of(spellings.begin(), spellings.end(),
                     [&](std::string_view spelling) { return take({characters(spelling)}); });
}

bool MathScanner::sees_sign(std::string_view sign) {
  peek();
  const std::size_t before = at_;
  const bool found = take_sign(sign);
  at_ = before;
  return found;
}

bool MathScanner::take_dots() {
  if (take({U"…", U"⋯"})) return true;
  const std::size_t before = at_;
  int dots = 0;
  while (take({U".", U"·"})) ++dots;
  if (dots < 2) at_ = before;
  return dots >= 2;
}

void MathScanner::expect(char32_t sign) {
  if (peek() != sign) fail_expecting(quote(utf8(sign)));
  ++at_;
}

std::string MathScanner::read_name() {
  std::string name = utf8(next());
  const std::size_t after_letter = at_;
  const bool braced = ahead(0) == '_' && ahead(1) == '{';
  at_ += (ahead(0) == '_' ? 1 : 0) + (braced ? 1 : 0);
  while (is_digit(ahead(0))) name += utf8(next());
  if (name.size() == 1 || (braced && !take({U"}"}))) {
    at_ = after_letter;
    name.resize(1);
  }
  while (ahead(0) == '\'') name += utf8(next());
  return name;
}

std::optional<std::size_t> MathScanner::take_name(const std::vector<std::string>& names) {
  if (!may_name_a_word(peek())) return std::nullopt;
  const std::size_t before = at_;
  const std::string name = read_name();
  auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) {
    found = std::find(names.begin(), names.end(), name.substr(0, 1));
    at_ = found == names.end() ? before : before + 1;
  }
  return found == names.end() ? std::nullopt
                              : std::optional(static_cast<std::size_t>(found - names.begin()));
}

bool MathScanner::sees_name(const std::vector<std::string>& names) {
  peek();
  const std::size_t before = at_;
  const bool found = take_name(names).has_value();
  at_ = before;
  return found;
}

Span MathScanner::here() {
  peek();
  return spans_[at_];
}

std::string MathScanner::text_between(std::size_t from, std::size_t to) const {
  std::string text;
  for (; from < std::min(to, codes_.size()); ++from) text += utf8(codes_[from]);
  return text;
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
