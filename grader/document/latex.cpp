#include "grader/document/latex.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/signs.hpp"
#include "core/support/text.hpp"
#include "grader/document/markdown.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Is = DocumentWriter::Is;

Text take_front(Text& rest, std::size_t size) {
  const Text front = rest.substr(0, size);
  rest.remove_prefix(front.size());
  return front;
}

void skip_blanks(Text& rest) { take_front(rest, rest.find_first_not_of(" \t")); }

// What was taken from `whole` to leave `rest`.
Text taken(Text whole, Text rest) { return whole.substr(0, whole.size() - rest.size()); }

bool ends_in_name(Text line) {
  return !line.empty() && (is_letter(line.back()) || is_digit(line.back()));
}

// Where the environment that has just begun ends, or else the text.
std::size_t end_of_environment(Text rest, Text name) {
  const std::string mark = fmt::format("{{{}}}", name);
  std::size_t open = 1;
  for (std::size_t at = rest.find(mark); at != Text::npos; at = rest.find(mark, at + 1)) {
    if (rest.substr(0, at).ends_with("\\begin")) ++open;
    if (rest.substr(0, at).ends_with("\\end") && --open == 0) return at - 4;
  }
  return rest.size();
}

}  // namespace

Text LatexReader::take_until(Text& rest, Text close) {
  std::size_t at = 0;
  for (std::size_t depth = 0; at < rest.size(); ++at) {
    if (depth == 0 && rest.substr(at).starts_with(close)) break;
    if (rest[at] == '{') ++depth;
    if (rest[at] == '}' && depth > 0) --depth;
    if (rest[at] == '\\') ++at;
  }
  out_.budget.spend(at);
  const Text inside = take_front(rest, at);
  consume(rest, close);
  return inside;
}

Text LatexReader::take_argument(Text& rest) {
  take_front(rest, rest.find_first_not_of(" \t\n"));
  if (consume(rest, "{")) return take_until(rest, "}");
  if (!rest.starts_with('\\'))
    return take_front(rest, rest.empty() ? 0 : character_at(rest, 0).size);
  const std::size_t sign = rest.size() > 1 ? character_at(rest, 1).size : 0;
  return take_front(rest, 1 + std::max(sign, command_at(rest, 0).size()));
}

Text LatexReader::take_option(Text& rest) {
  return consume(rest, "[") ? take_until(rest, "]") : rest.substr(0, 0);
}

void LatexReader::read(Text text) {
  constexpr std::size_t deepest = 100;
  if (++depth_ > deepest) throw LimitReached("the LaTeX nests too deeply");
  const unsigned style = out_.style;
  while (!text.empty()) {
    out_.copy(take_front(text, text.find_first_of("\\${}&~\n^_")));
    if (!text.empty()) take_sign(text);
  }
  out_.style = style;
  --depth_;
}

void LatexReader::read_formula(Text formula, bool is_displayed) {
  // A formula in a cell or a case stays there.
  const bool has_lines = is_displayed && layout_ != Holds::table && layout_ != Holds::cases;
  const Holds layout = std::exchange(layout_, has_lines ? Holds::formulas : layout_);
  const unsigned style = std::exchange(out_.style, out_.style | Document::math);
  if (has_lines) out_.begin(Is::display);
  read(trim(formula));
  if (has_lines) out_.begin(Is::paragraph);
  out_.style = style;
  layout_ = layout;
}

// Among the sentences of a whole document, which has been typeset, only {a, b} and {a}* are sets.
bool LatexReader::is_a_mere_group(Text rest) {
  if (!counters_.has("document") || in_math() || layout_ == Holds::table ||
      (out_.style & Document::code) != 0)
    return false;
  const Text inside = take_until(rest, "}");
  return rest.find_first_of("*^") != 0 &&
         (!has(inside, ",") || has_word(inside, out_.symbols, 4)) && !has(inside, "|");
}

void LatexReader::take_sign(Text& rest) {
  const char sign = rest[0];
  if (sign == '\\') return take_command(rest);
  if (sign == '^' || sign == '_') return take_script(rest);
  const Text typed = take_front(rest, 1);
  const TexCommand* first =
      sign == '{' && rest.starts_with('\\') ? find_tex_command(command_at(rest, 0)) : nullptr;
  const bool is_switched = first != nullptr && first->does == TexCommand::Does::switch_style;
  if (sign == '$' && !in_math() && has(rest.substr(0, 20'000), "$")) {
    const bool is_displayed = consume(rest, "$");
    read_formula(take_until(rest, is_displayed ? "$$" : "$"), is_displayed);
  } else if (sign == '{' && ((layout_ == Holds::formulas && rest.starts_with('}')) || is_switched ||
                             !keeps_braces_ || is_a_mere_group(rest) || rest.starts_with("}^"))) {
    read(take_until(rest, "}"));
  } else if (sign == '&' && layout_ == Holds::table) {
    skip_blanks(rest);
    out_.begin_cell();
  } else if (sign == '&' && layout_ != Holds::text && layout_ != Holds::list) {
    out_.write(layout_ == Holds::cases ? " if " : " ", typed);
  } else if (sign == '\n' && !in_math() && layout_ != Holds::table) {
    const bool is_blank = trim(rest.substr(0, rest.find('\n'))).empty();
    is_blank ? out_.end_paragraph() : out_.end_line();
  } else if (sign == '\n' || (sign == '~' && out_.is_markup('~'))) {
    if (!trim(out_.line()).empty()) out_.write(" ", typed);
  } else if (sign != '$' || !out_.is_markup('$')) {
    out_.copy(typed);
  }
}

void LatexReader::take_script(Text& rest) {
  const Text sign = take_front(rest, 1);
  out_.copy(sign);
  const TexCommand* next = rest.starts_with('\\') ? find_tex_command(command_at(rest, 0)) : nullptr;
  if (!rest.starts_with('{') && (next == nullptr || next->arguments == 0)) return;
  const unsigned style =
      std::exchange(out_.style, out_.style | (sign == "^" ? Document::raised : Document::lowered));
  out_.write("{", rest.substr(0, 1));
  const Text whole = rest;
  consume(rest, "{") ? read(take_until(rest, "}")) : take_command(rest);
  out_.write("}", whole.substr(whole.size() - rest.size() - 1, 1));
  out_.style = style;
}

// In "Q \ F" the backslash takes one set from another. In TeX's "a,\ b" it is a space.
bool LatexReader::takes_away(Text after) const {
  const Text line = out_.line();
  const Text before = trim(line.substr(line.size() - std::min<std::size_t>(line.size(), 8)));
  const Text next = trim(after.substr(0, std::min<std::size_t>(after.find('\n'), 8)));
  const bool follows_set = ends_in_name(before) || before.ends_with("Σ") || before.ends_with("₁") ||
                           before.ends_with("₂") ||
                           (!before.empty() && holds(Text(")}'*"), before.back()));
  if (!follows_set || next.empty()) return false;
  const bool names_set = (next[0] >= 'A' && next[0] <= 'Z') || next[0] == '{' ||
                         next.starts_with("\\{") || before.ends_with("Σ");
  return names_set ? !in_math() || line.ends_with(' ')
                   : !in_math() && line.ends_with(' ') && next[0] == '(';
}

void LatexReader::end_row(Text typed) {
  if (layout_ == Holds::cases) return out_.write(";", typed);
  out_.end_line();
  if (layout_ == Holds::table) out_.begin_cell();
}

void LatexReader::take_escape(Text& rest) {
  const Text whole = rest;
  const Text typed = take_front(rest, rest.size() > 1 ? 1 + character_at(rest, 1).size : 1);
  const char sign = typed.size() > 1 ? typed[1] : '\n';
  const bool is_symbol = typed.size() > 1 && out_.symbols.word(typed.substr(1));
  const Text close = sign == '(' ? "\\)" : sign == '[' ? "\\]" : "\\}";
  const bool is_closed = holds(Text("([{"), sign) && has(rest.substr(0, 20'000), close);
  if ((sign == '(' || sign == '[') && !is_symbol && is_closed) {
    read_formula(take_until(rest, close), sign == '[');
  } else if (sign == '\\') {
    if (rest.size() > 1 && (is_digit(rest[1]) || rest[1] == '.' || rest[1] == '-') &&
        has(rest.substr(0, 9), "]") &&
        (has(rest.substr(0, 9), "t]") || has(rest.substr(0, 9), "m]") ||
         has(rest.substr(0, 9), "x]")))
      take_option(rest);
    end_row(typed);
  } else if (holds(Text(" {("), sign) && !is_closed && !is_symbol && takes_away(whole.substr(1))) {
    rest = whole.substr(1);
    out_.write("∖", typed.substr(0, 1));
  } else if (is_symbol ? !holds(Text("*+?"), sign) : holds(Text("{}#_%$&|*+?^<>`"), sign)) {
    out_.copy(typed.substr(1));
  } else if (sign == '\n') {
    in_math() ? out_.write(" ", typed) : out_.end_line();
  } else if (!is_symbol && holds(Text(" ;:,!-/()[]"), sign)) {
    out_.write(holds(Text(" ;:"), sign) ? " " : "", typed);
  } else {
    out_.copy(typed);
  }
}

void LatexReader::take_command(Text& rest) {
  const Text whole = rest;
  const Text name = command_at(rest, 0);
  if (!out_.is_markup('\\')) return out_.copy(take_front(rest, 1));
  if (name.empty()) return take_escape(rest);
  const Text typed = take_front(rest, 1 + name.size());
  if (take_special(name, whole, rest) || take_counting(name, typed, rest)) return;
  const TexCommand* command = find_tex_command(name);
  // An empty group only ends the command's name.
  if (command == nullptr || command->arguments == 0) consume(rest, "{}");
  if (command != nullptr) return take_known(*command, typed, rest);
  // People write \cupb for \cup b.
  for (std::size_t size = std::min<std::size_t>(name.size(), 16); size > 0; --size) {
    const Text sign = sign_of_command(name.substr(0, size));
    if (sign.empty() || (size < name.size() && (size < 3 || !out_.symbols.word(name.substr(size)))))
      continue;
    // Where * is a symbol, \ast is still the star.
    out_.write(sign == "*" && !out_.is_markup('*') ? "∗" : sign, typed.substr(0, 1 + size));
    return out_.copy(name.substr(size));
  }
  take_unknown(typed, rest);
}

bool LatexReader::take_special(Text name, Text whole, Text& rest) {
  if (name == "begin") {
    take_environment(whole, rest);
  } else if (name == "end") {
    take_argument(rest);
  } else if (name == "left" || name == "right") {
    consume(rest, ".");
    // A tall brace before an array makes cases of it.
    if (Text after = rest;
        consume(after, "\\{") && trim(after.substr(0, 80)).starts_with("\\begin{array}")) {
      rest = after.substr(after.find('}') + 1);
      take_argument(rest);
      read_body(Holds::cases, "", take_front(rest, end_of_environment(rest, "array")));
    }
  } else if (name == "not") {
    const Text sign = take_argument(rest);
    const Text crossed = sign == "=" ? "≠" : sign == "\\in" ? "∉" : sign == "\\equiv" ? "≢" : "¬";
    out_.write(crossed, taken(whole, rest));
    if (crossed == "¬") read(sign);
  } else if (name == "verb" || name == "lstinline") {
    const Text open = take_front(rest, rest.empty() ? 0 : character_at(rest, 0).size);
    const unsigned style = std::exchange(out_.style, out_.style | Document::code);
    out_.copy(take_front(rest, rest.find(open == "{" ? "}" : open)));
    take_front(rest, open.size());
    out_.style = style;
  } else if (name == "tikzset" || name == "tikzstyle") {
    take_argument(rest);
    if (name == "tikzstyle") take_front(rest, rest.find_first_not_of(" +="));
    take_option(rest);
    styles_.push_back(taken(whole, rest));
  } else if (is_listed(name, "tikz node draw path xymatrix")) {
    // Statements without an environment go on to the last of them.
    const std::size_t end = rest.find_last_of(name == "tikz" || name == "xymatrix" ? ";}" : ";");
    take_front(rest, end == Text::npos ? end : end + 1);
    add_drawing(taken(whole, rest));
  } else {
    return false;
  }
  return true;
}

void LatexReader::take_known(const TexCommand& command, Text typed, Text& rest) {
  using Does = TexCommand::Does;
  std::array<Text, 3> arguments;
  // Packages are given the bare command, as in \titleformat{\section}.
  if (command.does == Does::heading && trim(rest.substr(0, 20)).find_first_of("{[*") != 0) return;
  const bool is_starred =
      command.arguments > 0 && (rest.starts_with("*{") || rest.starts_with("* {"));
  if (is_starred) rest.remove_prefix(1);
  if (command.arguments > 0) take_option(rest);
  for (int i = 0; i < command.arguments; ++i)
    arguments.at(static_cast<std::size_t>(i)) = take_argument(rest);
  if (command.shows.empty() && command.arguments == 0) skip_blanks(rest);
  if (typed.ends_with("erbrace") && (consume(rest, "_") || consume(rest, "^"))) take_argument(rest);
  if (command.does == Does::picture) return out_.add_block(Is::picture, typed);
  if (command.does == Does::end_line) return end_row(typed);
  if (command.does == Does::end_paragraph) return out_.end_paragraph();
  const bool has_block = command.does == Does::heading || command.does == Does::comment;
  if (has_block) out_.begin(command.does == Does::heading ? Is::heading : Is::comment);
  if (command.does == Does::heading) open_heading(typed, !is_starred);
  // A word in a formula must not run into the letters beside it.
  const bool is_worded = command.does == Does::show_words && has_word(arguments[0], out_.symbols);
  if (is_worded && in_math() && ends_in_name(out_.line())) out_.write(" ", typed);
  const unsigned style = std::exchange(out_.style, out_.style | command.style);
  if (command.does == Does::switch_style) return;
  if (is_worded) out_.style &= ~unsigned{Document::math};
  // Only an arrow takes a label from above.
  const bool is_set_over = command.arguments == 2 && command.shows.ends_with("-> ") &&
                           !has_sign("→", arguments[1]) && !has_sign("⇒", arguments[1]);
  for (Text shows = is_set_over ? "#2" : command.shows; !shows.empty();) {
    out_.write(take_front(shows, shows.find('#')), typed);
    if (!shows.empty()) read(arguments.at(static_cast<std::size_t>(take_front(shows, 2)[1] - '1')));
  }
  out_.style = style;
  if (is_worded && in_math() && ends_in_name(rest.substr(0, 1))) out_.write(" ", typed);
  if (has_block) out_.end_paragraph();
}

void LatexReader::take_unknown(Text typed, Text& rest) {
  const Text name = typed.substr(1);
  if (name.size() <= 2 && name[0] <= 'Z' && takes_away(name)) {
    out_.write("∖", typed.substr(0, 1));
    return out_.copy(name);
  }
  if (open_own_command(typed, rest)) return;
  const std::size_t begin = out_.size();
  const Text argument = rest.substr(0, rest.substr(0, 40).find('}') + 1);
  if (argument.starts_with('{') && argument.size() > 2 &&
      out_.symbols.word(argument.substr(1, argument.size() - 2))) {
    read(take_argument(rest));
    out_.doubt(
        fmt::format("\\{} is not defined in this file, and was taken for a font.", abridge(name)),
        begin);
  } else if (rest.starts_with('{') && !in_math() && keeps_braces_ && name.size() > 3) {
    // A course's own \answer{...} or \problem{...}.
    out_.copy(name);
    out_.write(": ", typed);
    read(take_argument(rest));
  } else {
    out_.copy(typed);
    if (!keeps_braces_) out_.write(" ", typed);
  }
}

void LatexReader::add_drawing(Text source) {
  out_.begin(Is::listing);
  // They stand where they are used, so that places only move forwards.
  for (const Text style : styles_) out_.write(style, source.substr(0, 1));
  out_.copy(source);
  out_.end_paragraph();
}

void LatexReader::take_environment(Text whole, Text& rest) {
  const Text name = take_argument(rest);
  const TexEnvironment& environment = find_tex_environment(name);
  Text body = take_front(rest, end_of_environment(rest, name));
  out_.budget.spend(body.size());
  if (consume(rest, "\\end")) take_argument(rest);
  if (environment.holds == Holds::drawing) return add_drawing(taken(whole, rest));
  const bool has_option = environment.holds != Holds::formulas && environment.holds != Holds::cases;
  const Text option = has_option ? take_option(body) : "";
  if (environment.names.empty()) open_environment(name, option, whole, body);
  if (environment.holds == Holds::list) counters_.begin_list(name, option);
  for (int i = 0; i < environment.arguments; ++i) take_argument(body);
  // An array may only line equations up.
  const bool has_columns = has(body, "&") && !has(body, "&=") && !has(body, "& = &");
  const bool is_table = environment.holds == Holds::table;
  if (!has_columns && is_listed(name, "pmatrix bmatrix")) return read_column(body);
  read_body(!is_table || has_columns ? environment.holds
            : in_math()              ? Holds::formulas
                                     : Holds::text,
            name, body);
  if (environment.holds != Holds::list) return;
  out_.open({Document::Opening::Is::end_of_list, counters_.list_depth()}, body.substr(body.size()));
  counters_.end_list();
}

// A column in brackets is one term, so its rows must not become lines of their own.
void LatexReader::read_column(Text body) {
  const std::size_t begin = out_.size();
  out_.write("(", body.substr(0, 0));
  read_formula(take_until(body, "\\\\"), false);
  const bool is_stacked = !trim(body).empty();
  while (!trim(body).empty()) {
    out_.write(" ∪ ", body.substr(0, 0));
    read_formula(take_until(body, "\\\\"), false);
  }
  out_.write(")", body.substr(0, 0));
  if (is_stacked) out_.doubt("A column in brackets was taken for a union.", begin);
}

void LatexReader::read_body(Holds holds, Text name, Text body) {
  if (holds == Holds::typed_text) return read_typed_text(body, out_);
  if (holds == Holds::formulas) return read_formula(body, name != "math");
  const Holds layout = std::exchange(layout_, holds);
  if (holds == Holds::cases) {
    out_.write("⟦", body.substr(0, 0));
    read_formula(body, false);
    out_.write("⟧", body.substr(body.size()));
  } else {
    out_.end_paragraph();
    if (holds == Holds::table) out_.begin_cell();
    read(body);
    out_.end_paragraph();
  }
  layout_ = layout;
}

}  // namespace myhill
