#include "grader/answers/finding/dressing.hpp"

#include <array>

#include "core/notation/text/plain_notation.hpp"
#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr std::size_t npos = Text::npos;
constexpr Text plain_environments =
    "center flushleft equation displaymath math gather verbatim lstlisting solution answer proof "
    "quote figure enumerate itemize document";

// Some platforms export a line break as three spaces.
Text first_line(Text text) { return text.substr(0, text.find(has(text, "\n") ? "\n" : "   ")); }
Text last_line(Text text) { return trim(text.substr(text.rfind('\n') + 1)); }
Text before(Text text, Text part) { return text.substr(0, span_in(text, part).begin); }

bool is_name_line(Text line, const Alphabet& alphabet) {
  const std::size_t colon = line.substr(0, 30).find(':');
  if (colon == npos || line.find_first_of("|=>+") != npos || line.starts_with('{') ||
      line.starts_with('"') || alphabet.word(line))
    return false;
  const std::vector<std::string> key =
      words_of(replace_all(without_markup(line.substr(0, colon)), "-", ""));
  const std::string value = replace_all(line.substr(colon + 1), "**", "");
  return !key.empty() && !has(value, "*") && !holds(words_of(value), "answer") &&
         all_listed(key,
                    "name full student id number author date due course class section group email "
                    "netid uid sid username login homework assignment collaborators textbf");
}

Text without_name_line(Text text, const Alphabet& alphabet) {
  if (const Text line = first_line(text); is_name_line(line, alphabet))
    return text.substr(line.size());
  return is_name_line(last_line(text), alphabet) ? before(text, last_line(text)) : text;
}

// "Answer:", "**Solution.**", "My regular expression is".
Text without_lead_in(Text text, const Alphabet& alphabet) {
  constexpr Text nouns =
      "answer ans solution sol regex regexp expression re dfa nfa automaton table proof";
  constexpr Text others =
      "the my our a an final regular transition minimal resulting required is here textbf emph";
  const Text line = first_line(text.substr(0, 80));
  if (line.starts_with('{') || line.starts_with('"')) return text;
  const std::size_t verb = line.find(" is ");
  for (const std::size_t sign : {line.find(':'), line.find('.'), verb == npos ? npos : verb + 2,
                                 line.size() < 80 ? line.size() - 1 : npos}) {
    // The dot of "The answer is .*a" begins the regex.
    if (sign >= line.size() || (line[sign] == '.' && line.substr(0, sign).ends_with(' '))) continue;
    const Text lead = line.substr(0, sign + 1);
    std::vector<std::string> words = words_of(lead);
    if (replace_all(lead, "**", "").find_first_of("(|+=,*") != npos ||
        alphabet.word(replace_all(lead, " ", "")) || !any_listed(words, nouns))
      continue;
    std::erase_if(words, [&](Text word) { return is_listed(word, nouns); });
    if (!all_listed(words, others)) continue;
    Text rest = text.substr(lead.size());
    if (text.starts_with("**")) consume(rest, "**");
    if (text.starts_with('\\')) consume(rest, "}");
    return rest;
  }
  return text;
}

// "# final: q1" is left for the automaton's reader to weigh.
bool may_mark_a_state(Text comment, Text rest, const Alphabet& alphabet) {
  return any_listed(words_of(comment), words_for_accepting) && has(trim(rest), "\n") &&
         adds_notation(comment, rest, alphabet);
}

Text without_comments(Text text, const Alphabet& alphabet) {
  const Text first = text.substr(0, text.find('\n'));
  const Text rest = text.substr(first.size());
  if (without_comment(first, alphabet).empty() && !may_mark_a_state(first, rest, alphabet))
    return rest;
  const Text last = last_line(text);
  const Text kept = without_comment(last, alphabet);
  const bool in_quotes =
      std::count(kept.begin(), kept.end(), '"') % 2 == 1 || (has(kept, "<") && last.ends_with('>'));
  const Text before = text.substr(0, span_in(text, kept).end);
  return in_quotes || may_mark_a_state(last.substr(kept.size()), before, alphabet) ? text : before;
}

Text without_fence(Text text, const Alphabet& alphabet) {
  for (const Text fence : {"```", "~~~"}) {
    if (alphabet.has(static_cast<char32_t>(fence[0])) || !text.starts_with(fence)) continue;
    Text inside = text.substr(std::min(text.find_first_not_of(fence[0]), text.size()));
    const std::size_t close = inside.find(fence);
    if (close != npos && inside.find_first_not_of(fence[0], close) != npos) continue;
    inside = inside.substr(0, close);
    // The rest of the opening line names a language.
    const Text tag = inside.substr(0, inside.find('\n'));
    const bool is_tag = tag.size() < inside.size() && words_of(tag).size() < 2 &&
                        !alphabet.word(trim(tag)) && tag.find_first_of("*+|(") == npos;
    return is_tag ? inside.substr(tag.size()) : inside;
  }
  return text;
}

Text without_pair(Text text, const Alphabet& alphabet) {
  const std::initializer_list<std::pair<Text, Text>> pairs = {
      {"$$", "$$"}, {"$", "$"},   {"\\[", "\\]"}, {"\\(", "\\)"},
      {"`", "`"},   {"**", "**"}, {"\"", "\""},   {"“", "”"}};
  // A full stop after a closing sign belongs to the sentence.
  const Text body = text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
  for (const auto& [open, close] : pairs) {
    if (body.size() <= open.size() + close.size() || !body.starts_with(open) ||
        !body.ends_with(close) || alphabet.has(character_at(open, 0).code))
      continue;
    const Text inside = trim(body.substr(open.size(), body.size() - open.size() - close.size()));
    // In "$ + a + $" the dollars are empty words.
    const bool empty_words = open == "$" && (inside.starts_with('+') || inside.starts_with('|') ||
                                             inside.starts_with("∪"));
    if (!has(inside, close) && !empty_words) return inside;
  }
  for (const Text box : {"\\boxed{", "\\fbox{"}) {
    if (body.starts_with(box) && end_of_braces(body, box.size() - 1) == body.size())
      return body.substr(box.size(), body.size() - box.size() - 1);
  }
  return text;
}

Text without_document(Text text, const Alphabet&) {
  constexpr Text opening = "\\begin{document}";
  const std::size_t end = text.find("\\end{document}");
  if (!has(text, "\\") || holds_picture(text)) return text;
  if (end != npos) return text.substr(0, end);
  return has(text, opening) ? text.substr(text.find(opening) + opening.size()) : text;
}

Text without_opening_command(Text text, const Alphabet& alphabet) {
  if (!text.starts_with('\\') || alphabet.has('\\')) return text;
  const Text name = command_at(text, 0);
  Text rest = text.substr(1 + name.size());
  if (is_listed(name, "maketitle noindent centering newpage medskip bigskip smallskip par") ||
      (name == "item" && !rest.starts_with('[')) || (name.empty() && consume(rest, "\\")))
    return rest;
  consume(rest, "*");
  const std::size_t end = rest.starts_with('{') ? end_of_braces(rest, 0) : npos;
  if (end == npos) return text;
  if (is_listed(name, "title author date section subsection subsubsection paragraph vspace"))
    return rest.substr(end);
  if (name != "begin" || !is_listed(loose_name(rest.substr(0, end)), plain_environments))
    return text;
  const bool has_options =
      has(rest.substr(0, end), "figure") || has(rest.substr(0, end), "enumerate");
  rest.remove_prefix(end);
  return has_options && rest.starts_with('[') && has(rest, "]") ? rest.substr(rest.find(']') + 1)
                                                                : rest;
}

Text without_closing_command(Text text, const Alphabet& alphabet) {
  if (alphabet.has('\\')) return text;
  for (const Text ending : {"\\\\", "\\qed", "\\newpage", "∎", "□"}) {
    if (text.ends_with(ending) && !alphabet.word(ending))
      return text.substr(0, text.size() - ending.size());
  }
  const std::size_t at = text.ends_with('}') ? text.rfind("\\end{") : npos;
  const bool plain = at != npos && !has(text.substr(at), "document") &&
                     is_listed(loose_name(text.substr(at + 4)), plain_environments);
  return plain ? text.substr(0, at) : text;
}

}  // namespace

bool holds_picture(std::string_view text) {
  return has(text, "tikzpicture") || has(text, "\\tikz ") || has(text, "\\tikz[") ||
         has(text, "\\tikz{");
}

std::string_view undress_once(std::string_view text, const Alphabet& alphabet) {
  constexpr std::array layers{without_fence,   without_document,        without_name_line,
                              without_lead_in, without_opening_command, without_closing_command,
                              without_pair,    without_comments};
  for (const auto layer : layers) {
    const Text rest = trim(layer(text, alphabet));
    if (!rest.empty() && rest.size() < text.size()) return rest;
  }
  return text;
}

}  // namespace myhill
