#include "grader/answers/arguments/proof_markup.hpp"

#include <algorithm>

#include "core/notation/sets/math_scanner.hpp"
#include "core/notation/text/plain_notation.hpp"
#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

class Blanker {
 public:
  Blanker(std::string_view text, const Alphabet& alphabet)
      : text_(text), alphabet_(alphabet), is_latex_(has(text, "\\")) {}

  std::string run() {
    for (std::size_t at = 0; at < text_.size(); ++at) {
      if (at == 0 || text_[at - 1] == line_mark || text_[at - 1] == paragraph_mark)
        blank_bullet(at);
      at = text_[at] == '\\' ? blank_command(at) : blank_sign(at);
    }
    return std::move(text_);
  }

 private:
  [[nodiscard]] std::string_view rest(std::size_t at) const {
    return std::string_view(text_).substr(std::min(at, text_.size()));
  }

  void blank(std::size_t at, std::size_t size, std::string_view with = "") {
    size = std::min(size, text_.size() - at);
    text_.replace(at, size, size, ' ');
    text_.replace(at, with.size(), with);
  }

  // "1.", "(b)", "-" or "##" begins a new step.
  void blank_bullet(std::size_t at) {
    at = std::min(text_.find_first_not_of(" \t", at), text_.size());
    const std::string_view label = rest(at).substr(0, rest(at).find_first_of(" \n"));
    if (label.empty() || label.size() > 4 || alphabet_.word(label)) return;
    const bool is_numbered = (label.ends_with('.') || label.ends_with(')')) &&
                             is_digit(label[label[0] == '(' ? 1 : 0]) && !has(label, "^");
    if (is_numbered || is_one_of(label, {"-", "*", "•", "#", "##", "###"}) ||
        (label == ">" && !rest(at + 2).starts_with('0')))
      blank(at, label.size(), {label == ">" ? &line_mark : &paragraph_mark, 1});
  }

  // These return the position of the last byte that they dealt with.
  std::size_t blank_command(std::size_t at) {
    const std::string name(command_at(text_, at));
    const char sign = rest(at + 1).empty() ? ' ' : text_[at + 1];
    if (name.empty()) {
      if (holds(std::string_view("()[]"), sign)) blank(at, 2, {&formula_mark, 1});
      if (sign == '\\') blank(at, 2, {&line_mark, 1});
      return sign == '\n' ? at : at + 1;
    }
    std::size_t end = at + 1 + name.size();
    if (is_math_command(name)) return end - 1;
    if (is_listed(name, "begin end label vspace hspace tag") && rest(end).starts_with('{'))
      end = std::min(end_of_braces(text_, end), text_.size());
    if (is_listed(name, "item par begin end therefore qed")) {
      blank(at, end - at, {name == "item" || name == "par" ? &paragraph_mark : &line_mark, 1});
    } else {
      // What is left is no formula, so a formula that needs the command is not misread.
      text_[at] = is_listed(name, "noindent newline label vspace hspace tag square blacksquare Box")
                      ? ' '
                      : '?';
      if (text_[at] == ' ') blank(at, end - at);
    }
    return end - 1;
  }

  std::size_t blank_sign(std::size_t at) {
    const std::initializer_list<std::pair<std::string_view, std::string_view>> tags = {
        {"<sup>", "^{"},  {"</sup>", "}"}, {"<sub>", "_{"},      {"</sub>", "}"},
        {"<br>", "\x02"}, {"**", ""},      {"__", ""},           {"&lt;", "<"},
        {"&gt;", ">"},    {"&le;", "<="},  {"&ge;", ">="},       {"$$", "\x01"},
        {"$", "\x01"},    {"`", "\x01"},   {"\n\n", "\x03\x03"}, {"\r\n\r\n", "\x03"},
        {"\n", "\x02"},   {"~", ""},       {"\"", ""},           {"“", ""},
        {"”", ""}};
    for (const auto& [tag, replacement] : tags) {
      if (!rest(at).starts_with(tag) || alphabet_.has(static_cast<char32_t>(tag[0]))) continue;
      blank(at, tag.size(), replacement);
      return at + tag.size() - 1;
    }
    const char before = at == 0 ? ' ' : text_[at - 1];
    const bool begins_word =
        before == ' ' || before == line_mark || before == paragraph_mark || before == '(';
    if (is_latex_ && text_[at] == '&') text_[at] = ' ';
    if (is_latex_ && text_[at] == '%' && begins_word) blank(at, rest(at).find('\n'));
    // Emphasis: a star that opens a word is not a Kleene star.
    if ((text_[at] == '*' || text_[at] == '_') && begins_word && !rest(at + 1).empty() &&
        is_letter(text_[at + 1])) {
      const std::size_t close = text_.find(text_[at], at + 1);
      if (close < text_.find('\n', at)) text_[at] = text_[close] = ' ';
    }
    return at;
  }

  std::string text_;
  const Alphabet& alphabet_;
  bool is_latex_;
};

}  // namespace

std::string without_proof_markup(std::string_view text, const Alphabet& alphabet) {
  return Blanker(text, alphabet).run();
}

}  // namespace myhill
