#include "grader/document/markdown_spans.hpp"

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/signs.hpp"
#include "core/support/text.hpp"
#include "grader/document/html.hpp"
#include "grader/input/html_tree.hpp"
#include "grader/input/tex_commands.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

bool is_name_part(char c) { return is_letter(c) || is_digit(c); }

// Where the emphasis that `mark` opens before `line` ends, if it does.
std::size_t end_of_emphasis(Text line, Text mark, const Alphabet& symbols) {
  std::size_t end = Text::npos;
  for (std::size_t at = line.find(mark, 1); at != Text::npos; at = line.find(mark, at + 1)) {
    const char after = at + mark.size() < line.size() ? line[at + mark.size()] : ' ';
    // A regex in italics has stars of its own, and goes on until a word or a new emphasis.
    const bool is_another = line[at - 1] == ' ' || (line[at - 1] == '|' && after != ' ');
    if (end != Text::npos && (is_another || has_word(line.substr(end, at - end), symbols))) break;
    const bool ends_label = line[at - 1] == ':' && after != mark[0];
    if (line[at - 1] == ' ' || line[at - 1] == '\\' ||
        (!ends_label && (is_name_part(after) || after == mark[0] || after == '(')))
      continue;
    end = at;
    if (mark != "*" || !(line[at - 1] == ')' || symbols.word(line.substr(at - 1, 1)))) break;
  }
  return end;
}

// "(i + 1) % 3" and "Σ ∪ {#}" are formulas, and "the # of a's" is a sentence.
bool opens_comment(Text rest, Text line, const Alphabet& symbols) {
  const Text words = trim(rest.substr(rest[0] == '/' ? 2 : 1));
  const Text first = words.substr(0, words.find_first_of(" ),}"));
  const bool begins_line = line.empty();
  if (symbols.word(rest.substr(0, 1))) return is_worded_comment(rest, symbols, begins_line);
  if (begins_line || rest[0] == '/') return rest[0] != '#' || rest.size() < 2 || !has(first, "(");
  if (rest[0] == '%')
    return has_word(first, symbols) ||
           (has_word(words, symbols) && !any_listed(words_of(words), "if otherwise for") &&
            !has(words, "="));
  return (rest.substr(1).starts_with(' ') || (has_word(first, symbols, 3) && !has(first, "("))) &&
         (!first.empty() || words.empty()) && first != "of" && !holds(Text("=({"), line.back()) &&
         !line.ends_with("≠");
}

}  // namespace

Text SpanReader::near(Text rest) {
  constexpr std::size_t longest_span = 4000;
  const Text line = rest.substr(0, std::min(rest.substr(0, longest_span).find('\n'), longest_span));
  out_.budget.spend(line.size() / 8);
  return line;
}

void SpanReader::take_line(Text& rest) {
  before_ = ' ';
  if (depth_ == 0) has_formula_ = false;
  while (!rest.empty() && rest[0] != '\n') {
    if (take_markup(rest)) continue;
    const Text plain = rest.substr(0, rest.find_first_of("\n\\$`*_~![<&#%/", 1));
    out_.copy(plain);
    before_ = plain.back();
    rest.remove_prefix(plain.size());
  }
}

void SpanReader::read_styled(Text text, unsigned style) {
  constexpr std::size_t deepest = 20;
  if (++depth_ > deepest) throw LimitReached("the Markdown nests too deeply");
  const unsigned outer = std::exchange(out_.style, out_.style | style);
  const Knows knows = std::exchange(knows_, style == Document::code ? Knows::formulas : knows_);
  take_line(text);
  knows_ = knows;
  out_.style = outer;
  --depth_;
}

bool SpanReader::take_markup(Text& rest) {
  const char sign = rest[0];
  if (sign == '#' || sign == '%' || rest.starts_with("//")) return take_comment(rest);
  if (sign == '$') return take_formula(rest);
  if (sign == '&') return knows_ != Knows::emphasis && take_entity(rest);
  if (sign == '\\') return out_.is_markup(sign) && take_backslash(rest);
  if (sign == '`') return out_.is_markup(sign) && take_code(rest);
  // People paste Markdown into a code fence, and no regex has a word after two stars.
  if (knows_ == Knows::formulas)
    return rest.starts_with("**") && has_word(rest.substr(0, 6), out_.symbols, 4) &&
           take_emphasis(rest);
  if (sign == '*' || sign == '_' || sign == '~') return take_emphasis(rest);
  if (sign == '[' || sign == '!') return take_link(rest);
  return sign == '<' && knows_ == Knows::tags && take_tag(rest);
}

bool SpanReader::take_backslash(Text& rest) {
  // Markdown and quoted strings double a backslash, as in \\cup and Q \\ F.
  if (rest.starts_with("\\\\")) {
    const bool is_difference = before_ == ' ' && rest.size() > 3 && rest[2] == ' ' &&
                               holds(Text("FQA{"), rest[3]) && !has(near(rest), "=");
    const bool is_escape = rest.size() > 2 && !is_name_part(rest[2]) && !out_.is_markup(rest[2]);
    if (is_difference || is_escape || !sign_of_command(command_at(rest, 1)).empty() ||
        find_tex_command(command_at(rest, 1)) != nullptr)
      rest.remove_prefix(1);
  }
  latex_.take_command(rest);
  before_ = '\\';
  return true;
}

// A dollar is also the empty word, as in "$ + a + $", and an anchor.
bool SpanReader::take_formula(Text& rest) {
  const bool is_displayed = rest.starts_with("$$");
  const Text mark = rest.substr(0, is_displayed ? 2 : 1);
  const Text after = rest.substr(mark.size());
  std::size_t end = after.find(mark);
  out_.budget.spend(std::min(end, after.size()) / 8);
  while (end != Text::npos && end > 0 && after[end - 1] == '\\' && !is_displayed)
    end = after.find(mark, end + 1);
  const Text inside = after.substr(0, end);
  const Text first = trim(inside);
  const bool is_tex = has(inside, "\\");
  const bool may_have_lines =
      is_displayed ||
      (!has(inside, "\n\n") && first.size() == inside.size() && (is_tex || has(inside, "^")));
  const bool is_operand = first.empty() || holds(Text("+,)"), first[0]) || first.starts_with("∪") ||
                          (first[0] == '|' && !has(first.substr(1), "|"));
  if (end == Text::npos || (!is_tex && (is_operand || !out_.is_markup('$'))) ||
      (has(inside, "\n") && !may_have_lines)) {
    // One that is left over from a formula means nothing.
    return has_formula_ && out_.is_markup('$') && consume(rest, "$");
  }
  latex_.read_formula(inside, is_displayed);
  rest = after.substr(end + mark.size());
  before_ = '$';
  return has_formula_ = true;
}

bool SpanReader::take_code(Text& rest) {
  const Text mark = rest.substr(0, rest.find_first_not_of('`'));
  rest.remove_prefix(mark.size());
  const std::size_t end = near(rest).find(mark);
  if (end == Text::npos) return true;
  read_styled(rest.substr(0, end), Document::code);
  rest.remove_prefix(end + mark.size());
  return true;
}

bool SpanReader::take_emphasis(Text& rest) {
  const char sign = rest[0];
  // A line to write on.
  if (rest.starts_with("____") && out_.is_markup(sign)) {
    rest.remove_prefix(std::min(rest.find_first_not_of(sign), rest.size()));
    return true;
  }
  const Text mark = rest.substr(0, std::min<std::size_t>(rest.find_first_not_of(sign), 3));
  const Text shown =
      trim(out_.line().substr(out_.line().size() - std::min<std::size_t>(out_.line().size(), 8)));
  // After a sign such as Σ it repeats, but some scripts have no spaces before an emphasis.
  const bool follows_word = static_cast<unsigned char>(before_) >= 0x80 && mark.size() > 1;
  const bool opens = (holds(Text(" \t(|[>\":=,"), before_) || follows_word || sign == '~') &&
                     rest.size() > mark.size() && !holds(Text(" \t\n)|{"), rest[mark.size()]) &&
                     (sign != '~' || mark.size() == 2);
  const Text line = opens ? near(rest.substr(mark.size())) : "";
  const std::size_t end = sign == '~' ? line.find(mark) : end_of_emphasis(line, mark, out_.symbols);
  out_.budget.spend(4 * std::min(end, line.size()));
  const Text inside = line.substr(0, end);
  const bool is_worded = end != Text::npos && has_word(inside, out_.symbols);
  const bool may_repeat = mark == "*" && before_ == ' ' && shown.ends_with(')');
  const bool crosses_cells = has(inside, " | ") && shown.ends_with('|');
  if (end == Text::npos || crosses_cells || (!is_worded && (may_repeat || !out_.is_markup(sign))))
    return false;
  if (sign != '~') read_styled(inside, mark.size() > 1 ? Document::bold : Document::italic);
  rest.remove_prefix(end + 2 * mark.size());
  return true;
}

// [text](address), which is no regex only because of what an address has.
bool SpanReader::take_link(Text& rest) {
  const bool is_picture = rest.starts_with("![");
  if (!is_picture && rest[0] != '[') return false;
  const Text line = near(rest);
  const std::size_t middle = line.find(line.starts_with("![[") ? "]]" : "](");
  const std::size_t end = middle == Text::npos ? middle : line.find_first_of(")]", middle + 1);
  if (end == Text::npos) return false;
  const Text address = line.substr(middle + 2, end - middle - 1);
  if (!is_picture &&
      (address.find_first_of("./#") == Text::npos || !has_word(address, out_.symbols)))
    return false;
  if (is_picture) {
    out_.add_block(DocumentWriter::Is::picture, line.substr(0, end + 1));
  } else {
    out_.write("[link]", line.substr(0, end + 1));
  }
  rest.remove_prefix(end + 1);
  return true;
}

bool SpanReader::take_tag(Text& rest) {
  if (rest.starts_with("<!--")) {
    rest.remove_prefix(std::min(rest.find("-->"), rest.size() - 3) + 3);
    return true;
  }
  const bool closes = rest.starts_with("</");
  const std::string name = lower(command_at(rest.substr(0, 14), closes ? 1 : 0));
  const Text after = rest.substr((closes ? 2 : 1) + name.size());
  const Text tag = rest.substr(0, near(rest).find('>') + 1);
  const HtmlElement* element = find_html_element(name);
  // "<p>" may be a state, and "a<b and c>d" a comparison.
  const bool is_whole = after.starts_with('>') || after.starts_with("/>") ||
                        after.starts_with(" />") || (after.starts_with(' ') && has(tag, "="));
  if (element == nullptr || tag.empty() || !is_whole) return false;
  using Is = HtmlElement::Is;
  if (!closes && (element->is == Is::table || element->is == Is::embedded)) {
    const std::size_t end = name == "img" ? 0 : rest.find("</" + name + ">");
    const Text part =
        name == "img" ? tag : rest.substr(0, end == Text::npos ? end : end + name.size() + 3);
    out_.append(read_html(part, out_.symbols, {.work = out_.budget.left()}), part);
    out_.budget.spend(1000 + part.size());
    rest.remove_prefix(part.size());
    return true;
  }
  if (name.size() == 1 && !closes && !has(near(rest), "</" + name) && !has(tag, "=")) return false;
  rest.remove_prefix(tag.size());
  if (element->is == Is::struck && !closes)
    rest.remove_prefix(std::min(rest.find("</" + name), rest.size()));
  if (element->is == Is::block && depth_ == 0) out_.end_line();
  const bool is_script = (element->style & (Document::raised | Document::lowered)) != 0;
  if (!closes) out_.style |= element->style;
  if (is_script) out_.write(closes ? "}" : name == "sup" ? "^{" : "_{", tag);
  if (closes) out_.style &= ~element->style;
  // A star that opens a superscript is the superscript.
  before_ = is_script && (closes || rest.starts_with("*<")) ? '}' : '>';
  return true;
}

bool SpanReader::take_entity(Text& rest) {
  const Text typed = rest.substr(0, rest.substr(0, 32).find(';') + 1);
  if (typed.size() < 4 || has(typed, " ")) return false;
  out_.budget.spend(1000);
  const std::string shown = with_entities_decoded(typed);
  if (shown == typed) return false;
  out_.write(shown, typed);
  rest.remove_prefix(typed.size());
  return true;
}

bool SpanReader::take_comment(Text& rest) {
  const Text line = trim(out_.line());
  if (!has_comments_ || depth_ > 0 || (before_ != ' ' && before_ != '\t') ||
      !opens_comment(near(rest).substr(0, 200), line, out_.symbols))
    return false;
  const Text comment = rest.substr(0, rest.find('\n'));
  out_.add_block(DocumentWriter::Is::comment, comment);
  rest.remove_prefix(comment.size());
  return true;
}

}  // namespace myhill
