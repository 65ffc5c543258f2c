#include "grader/answers/automata/tex_text.hpp"

#include <optional>

#include "core/notation/text/plain_notation.hpp"
#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::optional<std::string_view> text_sign_for(std::string_view command) {
  const std::initializer_list<std::pair<std::string_view, std::string_view>> signs = {
      {"lbrace", "{"},
      {"rbrace", "}"},
      {"langle", "⟨"},
      {"rangle", "⟩"},
      {"backslash textbackslash", "\\"},
      {"ldots dots cdots", "…"},
      {"atop newline", "\n"},
      {"quad qquad", " "},
      {"strut mathstrut large Large normalsize scriptstyle bfseries ttfamily itshape centering "
       "textnormal "
       "shortstack substack makecell smash relax",
       ""}};
  for (const auto& [names, sign] : signs) {
    if (is_listed(command, names)) return sign;
  }
  const std::string_view sign = sign_of_command(command);
  // Each parts the symbols on an arrow.
  if (is_one_of(sign, {"∪", "|", "∨"})) return "\n";
  if (!sign.empty() &&
      (is_alphanumeric(character_at(sign, 0).code) || is_one_of(sign, {"∅", "∖", "*"})))
    return sign;
  return is_font_command(command) || is_layout_command(command) ? std::optional("") : std::nullopt;
}

void drop_options(std::string_view& text) {
  if (text.starts_with('[') && has(text.substr(0, 20), "]")) text.remove_prefix(text.find(']') + 1);
}

std::string_view drop_argument(std::string_view& text) {
  const std::string_view argument =
      text.substr(0, text.starts_with('{') ? end_of_braces(text, 0) : 0);
  text.remove_prefix(argument.size());
  return argument;
}

}  // namespace

std::string shown_text(std::string_view text, std::vector<std::string>& unknown) {
  std::string shown;
  while (!text.empty()) {
    const char c = text[0];
    const std::string_view name = c == '\\' ? command_at(text, 0) : "";
    text.remove_prefix(1 + name.size());
    if (c != '\\') {
      if (!holds(std::string_view("{}$"), c)) shown += c == '~' || c == '&' ? ' ' : c;
    } else if (name.empty() && !text.empty()) {
      const char sign = text[0];
      text.remove_prefix(1);
      if (sign == '\\') drop_options(text);
      if (!holds(std::string_view("(),!"), sign))
        shown += sign == '\\' ? '\n' : sign == ';' || sign == ':' ? ' ' : sign;
    } else if (is_listed(name, "begin end")) {
      const std::string_view environment = drop_argument(text);
      drop_options(text);
      if (name == "begin" && (has(environment, "array") || has(environment, "tabular")))
        drop_argument(text);
    } else if (is_listed(name,
                         "color textcolor colorbox hspace vspace phantom hphantom vphantom "
                         "scalebox raisebox parbox")) {
      drop_argument(text);
    } else if (const auto sign = text_sign_for(name)) {
      shown += *sign;
      if (is_listed(name, "shortstack makecell")) drop_options(text);
    } else {
      unknown.emplace_back(name);
    }
  }
  return std::string(trim(shown));
}

}  // namespace myhill
