#include "core/notation/text/plain_notation.hpp"

#include <optional>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::size_t npos = std::string_view::npos;
// No argument in a table is longer, and the bound keeps a flood of open braces from costing n².
constexpr std::size_t longest_argument = 2000;

// Letters such as λ, Ø and ∂ stay, since they may be part of a name.
std::string_view plain_sign(char32_t code) {
  const std::string sign = utf8(standard_sign(code));
  if (sign == "⇒") return "→";
  if ((is_alphanumeric(code) || sign == "δ") && utf8(code) != sign) return {};
  for (const std::string_view known :
       {"ε", "∅", "Σ", "δ", "∪", "*", "·", "×", "→", "⊢", "∈", "∉", "≠"}) {
    if (known == sign) return known;
  }
  return {};
}

std::optional<std::string_view> sign_for(std::string_view command, const Alphabet& alphabet) {
  const std::initializer_list<std::pair<std::string_view, std::string_view>> own = {
      {"Delta", "δ"},
      {"leftarrow gets", "←"},
      {"leftrightarrow", "↔"},
      {"checkmark", "✓"},
      {"langle", "⟨"},
      {"rangle", "⟩"},
      {"lbrace", "{"},
      {"rbrace", "}"},
      {"item newline tabularnewline par", "\n"},
      {"quad qquad", "  "},
      {"hline toprule midrule bottomrule centering noindent left right displaystyle nonumber small",
       ""}};
  for (const auto& [names, sign] : own) {
    if (is_listed(command, names)) return sign;
  }
  const std::string_view shown = command == "partial" ? "" : sign_of_command(command);
  const std::string_view sign = shown.empty() ? shown : plain_sign(character_at(shown, 0).code);
  // Where * is a symbol, \ast is the only way to a star.
  return sign.empty() || (sign == "*" && alphabet.has('*')) ? std::nullopt : std::optional(sign);
}

class Rewriter {
 public:
  Rewriter(std::string_view text, const Alphabet& alphabet) : whole_(text), alphabet_(alphabet) {}

  RewrittenText run() {
    for (const std::string_view line : split(whole_, '\n')) {
      const Span span = span_in(whole_, line);
      if (span.begin > 0) out_.copy("\n", span.begin - 1);
      rewrite_line(without_comment(line, alphabet_));
    }
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }

  void replace(std::size_t size, std::string_view by) {
    out_.write(by, {at_, at_ + size});
    at_ += size;
  }

  // A lone dollar is the empty word, and so are those of "$ + a + $".
  [[nodiscard]] bool has_math(std::string_view line) const {
    const std::string_view after = trim(line.substr(std::min(line.find('$'), line.size() - 1) + 1));
    return !alphabet_.has('$') && std::count(line.begin(), line.end(), '$') % 2 == 0 &&
           !after.starts_with('+') && !after.starts_with('|') && !after.starts_with("∪");
  }

  void rewrite_line(std::string_view line) {
    if (line.empty()) return;
    at_ = span_in(whole_, line).begin;
    text_ = whole_.substr(0, at_ + line.size());
    const bool math = has_math(line);
    silent_closers_.clear();
    while (at_ < text_.size()) {
      const char c = text_[at_];
      const bool notation = !alphabet_.has(static_cast<unsigned char>(c));
      if (!silent_closers_.empty() && silent_closers_.back().at <= at_) {
        const Closer closer = silent_closers_.back();
        silent_closers_.pop_back();
        if (closer.at == at_) replace(closer.size, closer.by);
      } else if (c == '\\' && notation && at_ + 1 < text_.size()) {
        backslash();
      } else if (notation && ((c == '$' && math) || c == '`')) {
        ++at_;
      } else if (notation && c == '&' && aligns_ > 0) {
        replace(1, " ");
      } else if (!look_alike() && (c != '*' || !notation || !bold_key())) {
        out_.copy(text_.substr(at_, 1), at_);
        ++at_;
      }
    }
  }

  bool look_alike() {
    const auto [code, size] = character_at(text_, at_);
    if (standard_sign(code) == code || alphabet_.has(code)) return false;
    const std::string_view sign = plain_sign(code);
    if (sign.empty() || alphabet_.word(sign)) return false;
    replace(size, sign);
    return true;
  }

  // "**Start:** q0" and "**Start**: q0". Elsewhere two stars are marks or operators.
  bool bold_key() {
    const std::string_view near = rest().substr(0, 40);
    const std::size_t end = near.find("**", 2);
    if (!near.starts_with("**") || end == npos || !is_letter(near[2]) ||
        (near[end - 1] != ':' && !near.substr(end + 2).starts_with(':')))
      return false;
    silent_closers_.push_back({at_ + end, 2, ""});
    at_ += 2;
    return true;
  }

  // The size of the braces that come next, or 0.
  [[nodiscard]] std::size_t argument_size() const {
    const std::size_t end =
        rest().starts_with('{') ? end_of_braces(rest().substr(0, longest_argument), 0) : npos;
    return end == npos ? 0 : end;
  }

  void drop_options() {
    if (rest().starts_with('[') && has(rest().substr(0, 60), "]")) at_ += rest().find(']') + 1;
  }

  // Goes on inside the braces that come next, and writes `after` in place of the closing one.
  void enter_argument(std::string_view after = "") {
    if (const std::size_t size = argument_size(); size > 0)
      silent_closers_.push_back({at_++ + size - 1, 1, after});
  }

  [[nodiscard]] bool begins_with_symbols(std::string_view text) const {
    return !text.empty() && (text[0] == '{' || alphabet_.has(character_at(text, 0).code));
  }

  void escaped_sign() {
    const char sign = text_[at_ + 1];
    const bool symbol = alphabet_.has(static_cast<unsigned char>(sign));
    if (sign == '\\') {
      replace(2, "\n");
      if (rest().size() > 1 && is_digit(rest()[1]) && has(rest().substr(0, 8), "t]"))
        drop_options();
    } else if (sign == ' ' && out_.text().ends_with("Σ ") &&
               begins_with_symbols(rest().substr(2))) {
      replace(1, "∖");
    } else if (holds(std::string_view("{}#_%"), sign) || (symbol && sign == '$')) {
      replace(2, text_.substr(at_ + 1, 1));
    } else if (!symbol && holds(std::string_view(",;:! ()[]"), sign)) {
      replace(2, sign == ' ' || sign == ';' ? " " : "");
    } else {
      replace(2, rest().substr(0, 2));
    }
  }

  void environment(bool begins) {
    const std::string_view name = rest().substr(0, argument_size());
    at_ += name.size();
    if (has(name, "align") || has(name, "eqnarray") || has(name, "split"))
      aligns_ += begins ? 1 : -1;
    if (!begins) return;
    if (is_one_of(name, {"{table}", "{figure}", "{enumerate}", "{itemize}"})) drop_options();
    if (!has(name, "tabular") && !has(name, "array") && !has(name, "alignat")) return;
    drop_options();
    at_ += argument_size();
  }

  void backslash() {
    const std::string_view name = command_at(text_, at_);
    if (name.empty()) return escaped_sign();
    if (const auto sign = sign_for(name, alphabet_)) return replace(1 + name.size(), *sign);
    const std::size_t begin = at_;
    at_ += 1 + name.size();
    const std::string_view argument = rest().substr(0, argument_size());
    if (name == "begin" || name == "end") return environment(name == "begin");
    if (is_listed(name, "cline cmidrule caption label vspace hspace")) {
      at_ += argument.size();
    } else if (is_listed(name, "multicolumn multirow")) {
      at_ += argument.size();
      at_ += argument_size();
      enter_argument();
    } else if (is_listed(name, "diagbox backslashbox")) {
      at_ += argument.size();
      replace(argument_size(), "δ");
    } else if (is_listed(name, "xrightarrow xmapsto overset stackrel") && !argument.empty()) {
      labelled_arrow(name[0] != 'x', {begin, at_});
    } else if (is_listed(name, "hat widehat operatorname") ||
               (is_font_command(name) && !could_be_mark(name, argument))) {
      enter_argument();
    } else {
      out_.copy(text_.substr(begin, at_ - begin), begin);
    }
  }

  // \xrightarrow{a}, or \overset{a}{\to} with its arrow in a second argument.
  void labelled_arrow(bool arrow_follows, Span command) {
    const std::size_t open = at_;
    const std::size_t close = at_ += argument_size();
    if (arrow_follows)
      at_ += rest().starts_with('\\') ? 1 + command_at(text_, at_).size() : argument_size();
    silent_closers_.push_back({close - 1, at_ - close + 1, "-> "});
    out_.write(" -", command);
    at_ = open + 1;
  }

  static bool could_be_mark(std::string_view command, std::string_view argument) {
    return is_listed(command, "underline textbf mathbf boldsymbol bm boxed fbox") &&
           argument.find_first_of(":= ") == npos;
  }

  struct Closer {
    std::size_t at, size;
    std::string_view by;
  };

  std::string_view whole_;
  const Alphabet& alphabet_;
  std::string_view text_;  // up to the end of the current line
  std::size_t at_ = 0;
  std::vector<Closer> silent_closers_;  // the innermost last
  int aligns_ = 0;
  RewrittenText out_;
};

}  // namespace

RewrittenText plain_notation(std::string_view text, const Alphabet& alphabet) {
  return Rewriter(text, alphabet).run();
}

std::size_t end_of_braces(std::string_view text, std::size_t at) {
  for (std::size_t depth = 0; at < text.size(); ++at) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == '{') {
      ++depth;
    } else if (text[at] == '}' && --depth == 0) {
      return at + 1;
    }
  }
  return npos;
}

}  // namespace myhill
