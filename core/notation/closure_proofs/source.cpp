#include "core/notation/closure_proofs/source.hpp"

#include "core/notation/text/plain_notation.hpp"
#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::size_t npos = std::string_view::npos;
// The bound keeps a flood of open braces from costing n².
constexpr std::size_t longest_argument = 2000;

// Signs that only constructions have, or that they read in their own way, and then those of the
// table.
std::optional<std::string_view> sign_for(std::string_view command) {
  static constexpr std::pair<std::string_view, std::string_view> own[] = {
      {"bigcup", "⋃"},
      {"uplus sqcup", "⊎"},
      {"ni", "∋"},
      {"supseteq supset", "⊇"},
      {"nsubseteq", "⊈"},
      {"not", "¬"},
      {"oplus", "⊕"},
      {"nexists", "¬∃"},
      {"iff Leftrightarrow Longleftrightarrow leftrightarrow", "⇔"},
      {"colon", ":"},
      {"coloneqq triangleq equiv", "="},
      {"langle", "("},
      {"rangle", ")"},
      {"lbrace", "{"},
      {"rbrace", "}"},
      {"prime", "'"},
      {"dots ldots cdots", "…"},
      {"mod bmod", " mod "},
      {"bot perp", "⊥"},
      {"top", "⊤"},
      {"wp", "℘"},
      {"complement", "c"},
      {"item newline par", "\n"},
      {"noindent centering nonumber notag limits middle cal sf hfill bigm", " "}};
  for (const auto& [names, sign] : own) {
    if (is_listed(command, names)) return sign;
  }
  if (command == "star") return std::nullopt;  // it may name a new state
  const std::string_view sign = sign_of_command(command);
  return sign.empty() ? std::nullopt : std::optional(sign);
}

bool is_wordlike(char c) { return is_letter(c) || is_digit(c); }

// A list of lines, or a map from left sides to values, as a submission's JSON or YAML gives it. Its
// punctuation is blanked out, so that every place stays where it was.
std::string as_lines(std::string_view answer) {
  std::string text(answer);
  const std::string_view inner = trim(answer);
  if (!(inner.starts_with("{\"") && inner.ends_with('}')) &&
      !(inner.starts_with('[') && inner.ends_with(']')))
    return text;
  const Span whole = span_in(answer, inner);
  text[whole.begin] = text[whole.end - 1] = ' ';
  bool is_quoted = false;
  for (std::size_t at = whole.begin, depth = 0; at < whole.end; ++at) {
    const char c = text[at];
    if (is_quoted && c == '\\' && at + 1 < whole.end &&
        holds(std::string_view("\\\"n"), text[at + 1])) {
      text[at++] = ' ';
      if (text[at] == 'n') text[at] = '\n';
    } else if (c == '"') {
      text[at] = ' ';
      is_quoted = !is_quoted;
      if (!is_quoted && at + 1 < whole.end && text[at + 1] == ':') text[at + 1] = '=';
    } else if (!is_quoted) {
      depth += holds(std::string_view("({["), c) ? 1 : 0;
      depth -= depth > 0 && holds(std::string_view(")}]"), c) ? 1 : 0;
      if (c == ',' && depth == 0) text[at] = '\n';
    }
  }
  return text;
}

class Rewriter {
 public:
  Rewriter(std::string_view text, const Alphabet& alphabet) : text_(text), alphabet_(alphabet) {
    for (std::size_t at = text.find('\\'); at != npos && !is_latex_; at = text.find('\\', at + 1))
      is_latex_ = command_at(text, at).size() > 1 && sign_for(command_at(text, at));
  }

  RewrittenText run() {
    while (at_ < text_.size()) {
      if (!closers_.empty() && closers_.back().at <= at_) {
        const Closer closer = closers_.back();
        closers_.pop_back();
        if (closer.at == at_) replace(1, closer.by);
        if (closer.at + 1 == at_ && closer.by.empty()) keep_words_apart();
      } else if (begins_comment()) {
        at_ += line().size();
      } else {
        character();
      }
    }
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
  [[nodiscard]] std::string_view line() const { return rest().substr(0, rest().find('\n')); }
  [[nodiscard]] std::string_view after(std::size_t size) const {
    return trim(rest().substr(0, 200).substr(std::min(size, rest().size())));
  }
  [[nodiscard]] bool in_cases() const { return !environments_.empty() && environments_.back(); }

  // The last character written on this line that is not a space.
  [[nodiscard]] char last() const {
    const std::size_t at = out_.text().find_last_not_of(" \t");
    return at == npos ? '\n' : out_.text()[at];
  }

  [[nodiscard]] bool follows_operand() const {
    const std::string_view written = out_.text().substr(0, out_.text().find_last_not_of(' ') + 1);
    return is_wordlike(last()) || holds(std::string_view(")}'|"), last()) ||
           written.ends_with("Σ") || written.ends_with("′") || written.ends_with("₁") ||
           written.ends_with("₂");
  }

  void replace(std::size_t size, std::string_view by) {
    out_.write(by, {at_, at_ + size});
    at_ += size;
  }

  void keep_words_apart() {
    if (!out_.text().empty() && is_wordlike(out_.text().back()) && at_ < text_.size() &&
        is_wordlike(text_[at_]))
      out_.write(" ", {at_, at_});
  }

  // "(i + 1) % 3", and not "% 3 copies".
  [[nodiscard]] bool is_remainder() const {
    const std::string_view tail = after(1).substr(0, after(1).find('\n'));
    const std::vector<std::string> words = words_of(tail);
    if (!follows_operand() || words.empty() || (words[0].size() > 1 && !parse_natural(words[0])))
      return false;
    const std::string_view next = trim(tail.substr(std::min(words[0].size(), tail.size())));
    return next.empty() || holds(std::string_view("),}=!"), next[0]) || next.starts_with("≠") ||
           (words.size() > 1 && is_listed(words[1], "if otherwise for"));
  }

  [[nodiscard]] bool begins_comment() const {
    const char c = text_[at_];
    if (rest().starts_with("```") && last() == '\n') return !has(line(), "=");
    if (rest().starts_with("---") && last() == '\n')
      return trim(line()).find_first_not_of('-') == npos;
    if (c != '%' && c != '#' && !rest().starts_with("//")) return false;
    if (alphabet_.has(static_cast<char32_t>(c)))
      return is_worded_comment(line(), alphabet_, last() == '\n');
    if (c == '%') return !is_remainder();
    // # is a common marker, as in Σ ∪ {#}.
    return c != '#' || (!holds(std::string_view("=({"), last()) && !out_.text().ends_with("≠ ") &&
                        after(1).find_first_of(",)}") != 0);
  }

  void character() {
    const char c = text_[at_];
    const bool is_symbol = alphabet_.has(static_cast<unsigned char>(c));
    if (c == '\\' && !is_symbol) return backslash();
    if ((c == '_' || c == '^') && rest().substr(1).starts_with('{')) {
      replace(1, c == '_' ? "_" : "^");
      return enter_argument("(", ")");
    }
    if (c == '{' && is_latex_ && rest().starts_with("{\\") &&
        is_listed(command_at(text_, at_ + 1), "cal rm bf tt sf it delta") &&
        !has(rest().substr(0, argument_size()), "("))
      return enter_argument("", "");
    if (c == '\n' && in_cases()) return replace(1, " ");
    if (c == '&' && in_cases()) return replace(1, " if ");
    if (is_latex_ && !is_symbol && (c == '~' || (c == '&' && !rest().starts_with("&& "))))
      return replace(1, " ");
    if (rest().starts_with("**") && !is_symbol) return replace(2, last() == '2' ? "^" : "");
    if (c == '`' ||
        (c == '$' && (!is_symbol || is_latex_) && !(last() == ',' && after(1).starts_with(')')))) {
      ++at_;
      return keep_words_apart();
    }
    out_.copy(text_.substr(at_, 1), at_);
    ++at_;
  }

  // The size of the braces that come next, or 0.
  [[nodiscard]] std::size_t argument_size() const {
    const std::size_t end =
        rest().starts_with('{') ? end_of_braces(rest().substr(0, longest_argument), 0) : npos;
    return end == npos ? 0 : end;
  }

  void enter_argument(std::string_view open, std::string_view close) {
    const std::size_t size = argument_size();
    if (size == 0) return rest().starts_with('{') ? replace(1, "{") : void();
    closers_.push_back({at_ + size - 1, close});
    replace(1, open);
    if (open.empty()) keep_words_apart();
  }

  // In "Q \ F" it takes away, and in LaTeX's "a,\ b" it is a space.
  [[nodiscard]] bool takes_away(std::size_t size) const {
    const std::string_view next = after(size);
    if (last() == '\n' || next.empty() || trim(line().substr(size)).empty()) return false;
    return !is_latex_ ||
           (size == 1 && follows_operand() &&
            ((next[0] >= 'A' && next[0] <= 'Z') || next[0] == '{' || next.starts_with("\\{")));
  }

  void escaped_sign() {
    const char sign = at_ + 1 < text_.size() ? text_[at_ + 1] : '\n';
    const std::size_t size = std::min<std::size_t>(2, rest().size());
    if (sign == '\\') {
      replace(2, in_cases() ? ";" : takes_away(2) ? "∖" : "\n");
      if (rest().size() > 1 && rest()[0] == '[' && is_digit(rest()[1]) && has(after(0), "]"))
        at_ += rest().find(']') + 1;
    } else if (sign == '{' && after(2).starts_with("\\begin{")) {
      at_ += 2;
      brace_is_pending_ = true;
    } else if ((sign == '{' && !has(rest().substr(0, longest_argument), "\\}")) ||
               ((sign == ' ' || (sign == '(' && !has(after(0), "\\)"))) && takes_away(1))) {
      replace(1, "∖");
    } else if (holds(std::string_view("{}#_%$&|"), sign)) {
      replace(2, text_.substr(at_ + 1, 1));
    } else {
      replace(holds(std::string_view(",;:! ()[]"), sign) ? size : 1, " ");
    }
  }

  void environment(bool begins) {
    const std::string_view name = rest().substr(0, argument_size());
    const bool is_cases = begins ? has(name, "cases") || brace_is_pending_ : in_cases();
    brace_is_pending_ = false;
    replace(name.size(), !is_cases ? (in_cases() ? " " : "\n") : begins ? "⟦" : "⟧");
    if (begins) environments_.push_back(is_cases);
    if (!begins && !environments_.empty()) environments_.pop_back();
    if (begins && (has(name, "array") || has(name, "alignat"))) at_ += argument_size();
  }

  // A hat or a bar becomes a combining mark after its letter.
  void accent(std::string_view mark) {
    if (argument_size() > 0) {
      const bool is_compound = rest().substr(0, argument_size()).find_first_of(" (") != npos;
      return mark == "\u0305" && is_compound ? enter_argument("(", ")^c")
                                             : enter_argument("", mark);
    }
    while (rest().starts_with(' ')) ++at_;
    if (rest().empty()) return;
    const std::string_view name = rest()[0] == '\\' ? command_at(text_, at_) : "";
    const std::size_t size = name.empty() ? character_at(text_, at_).size : 1 + name.size();
    replace(size, std::string(sign_for(name).value_or(rest().substr(0, size))).append(mark));
  }

  void backslash() {
    const std::string_view name = command_at(text_, at_);
    if (name.empty()) return escaped_sign();
    const std::size_t size = 1 + name.size();
    if (const auto sign = sign_for(name)) return replace(size, *sign);
    if (name == "star") return replace(size, last() == '^' || last() == '(' ? "*" : "★");
    if (name.size() <= 2 && name[0] <= 'Z' && follows_operand()) return replace(1, "∖");
    const std::size_t begin = at_;
    at_ += size;
    if (name == "begin" || name == "end") return environment(name == "begin");
    if (is_layout_command(name)) {
      if (name == "right" && rest().starts_with('.')) ++at_;
      if (has(name, "quad")) out_.write("  ", {begin, at_});
    } else if (is_listed(name, "label tag vspace hspace")) {
      at_ += argument_size();
    } else if (is_listed(name, "hat widehat tilde widetilde bar overline")) {
      accent(has(name, "hat") ? "\u0302" : has(name, "tilde") ? "\u0303" : "\u0305");
    } else if (is_listed(name, "set Set")) {
      enter_argument("{", "}");
    } else if (name == "pmod") {
      enter_argument(" mod (", ")");
    } else if (is_font_command(name) ||
               is_listed(name, "mathscr mathbb operatorname textsc textnormal Sym sym")) {
      enter_argument("", "");
      keep_words_apart();
    } else {
      // Any other command is a name, as \dagger and a course's own \Pow are.
      out_.write(" " + std::string(name), {begin, at_});
    }
  }

  struct Closer {
    std::size_t at;
    std::string_view by;
  };

  std::string_view text_;
  const Alphabet& alphabet_;
  bool is_latex_ = false;
  bool brace_is_pending_ = false;  // \left\{ before an array makes cases of it
  std::size_t at_ = 0;
  std::vector<Closer> closers_;     // the innermost last
  std::vector<bool> environments_;  // whether each open one holds cases
  RewrittenText out_;
};

}  // namespace

RewrittenText recipe_source(std::string_view text, const Alphabet& alphabet) {
  return Rewriter(as_lines(text), alphabet).run();
}

}  // namespace myhill
