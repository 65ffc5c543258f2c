#include "grader/intake/submissions/heading_lines.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

using Form = HeadingLine::Form;

constexpr std::size_t longest_label = 120;

std::string_view end_of(std::string_view text) { return text.substr(text.size()); }

bool is_boundary(std::string_view rest) {
  return rest.empty() || is_space(character_at(rest, 0).code);
}

// A line without the markup of a heading.
struct Undressed {
  std::string_view inside, after;
  std::string_view markup{};
  bool is_title = false;  // the markup makes a heading, and not just emphasis or a comment
};

Undressed undress(std::string_view line) {
  Undressed result{line, end_of(line)};
  std::string_view& text = result.inside;
  const auto enclosed = [&](std::size_t open, std::string_view closer) {
    const std::size_t close = text.find(closer, open);
    if (close == std::string_view::npos) return;
    if (result.markup.empty()) result.markup = text.substr(0, open);
    if (result.after.empty()) result.after = text.substr(close + closer.size());
    text = trim(text.substr(open, close - open));
  };
  if (consume(text, "\\noindent") || consume(text, "- ") || consume(text, "• ")) text = trim(text);
  if (text.starts_with("* **")) text.remove_prefix(2);
  if (text.starts_with('\\')) {
    const std::size_t open = text.find_first_of("{[");
    const std::string command = loose_name(text.substr(0, std::min<std::size_t>(open, 30)));
    result.is_title = is_listed(command, "section subsection subsubsection paragraph");
    if (open != std::string_view::npos &&
        (result.is_title || is_listed(command, "textbf underline item problem question")))
      enclosed(open + 1, text[open] == '{' ? "}" : "]");
  } else if (text.starts_with('#') || text.starts_with('%') || text.starts_with("//") ||
             text.starts_with("==") || text.starts_with("--")) {
    const char sign = text[0];
    result.is_title = sign == '#' || sign == '=';
    result.markup = text.substr(0, text.find_first_not_of(sign));
    text = trim(text.substr(result.markup.size()));
    while (text.ends_with(sign)) text = trim(text.substr(0, text.size() - 1));
  }
  if (text.starts_with("**") || text.starts_with("__")) enclosed(2, text.substr(0, 2));
  if (text.size() > 3 && text[0] == '[' &&
      (is_letter(text[1]) || (is_digit(text[1]) && text[2] == ']')) &&
      is_boundary(text.substr(std::min(text.find(']'), text.size() - 1) + 1)))
    enclosed(1, "]");
  return result;
}

// Takes off what ends a label, and gives it. A mere space gives " ", and the line's end "".
std::optional<std::string_view> take_closer(std::string_view& rest) {
  std::string_view text = trim(rest);
  if (text.empty()) {
    rest = end_of(rest);
    return "";
  }
  const bool is_spaced = is_boundary(rest);
  for (const std::string_view closer : {":-", ":", "：", ".)", ").", "):", ".-", ")-", ")", ".",
                                        "、", "）", "．", "=>", "=", "-", "–", "—"}) {
    const bool is_dash = is_one_of(closer, {"-", "–", "—"});
    if (!text.starts_with(closer) || (is_dash && !is_boundary(text.substr(closer.size()))))
      continue;
    // The dash of "1.->q0" is an arrow's.
    if (closer.size() == 2 && closer[1] == '-' && text.substr(2).starts_with('>')) continue;
    if (is_spaced && !is_dash && closer[0] != ':' && closer[0] != '=') continue;
    rest = trim(text.substr(closer.size()));
    return closer;
  }
  if (!is_spaced) return std::nullopt;
  rest = text;
  return " ";
}

// Takes off the "b" of "2b", "2(b)", "2.b", "2. b)" or "2 part b", or the 1 of "2.1".
std::optional<std::string> take_part(std::string_view& rest) {
  const std::vector<NameWord> words = name_words(rest.substr(0, 20));
  const bool is_worded = words.size() > 1 && words[0].text == "part";
  if (words.empty()) return std::nullopt;
  const NameWord& part = words[is_worded ? 1 : 0];
  if (part.text.size() > (part.is_number() ? 2U : 1U) && !is_listed(part.text, "ii iii iv vi"))
    return std::nullopt;
  const std::string before = replace_all(rest.substr(0, words[0].place.begin), " ", "");
  const std::string_view after = rest.substr(part.place.end);
  const bool is_glued = is_one_of(rest.substr(0, part.place.begin), {"", ".", "-", "_"});
  const bool is_closed =
      (after.starts_with(')') || after.starts_with('.')) && is_boundary(after.substr(1));
  const bool fits = is_worded  ? is_one_of(before, {"", ",", ".", ":", "-"})
                    : is_glued ? true
                    : before.ends_with('(')
                        ? after.starts_with(')') && before.size() <= 2
                        : is_closed && !part.is_number() && is_one_of(before, {"", ".", ")"});
  if (!fits) return std::nullopt;
  rest = after;
  return part.text;
}

// "(2 points)", or "(DFA)".
std::string_view without_aside(std::string_view rest) {
  if (!rest.starts_with('(') && !rest.starts_with('[')) return rest;
  const std::size_t close = rest.find_first_of(")]");
  const std::vector<std::string> words = words_of(rest.substr(0, std::min<std::size_t>(close, 30)));
  if (close == std::string_view::npos ||
      !any_listed(words, "point points pt pts mark marks punkte puntos bonus regex dfa nfa"))
    return rest;
  rest = trim(rest.substr(close + 1));
  if (consume(rest, ":") || consume(rest, ". ")) rest = trim(rest);
  return rest;
}

// Without the bars at its ends, and so without any empty cells there.
std::string_view inside_borders(std::string_view cells) {
  const std::size_t begin = cells.find_first_not_of("| \t");
  return begin == std::string_view::npos
             ? end_of(cells)
             : cells.substr(begin, cells.find_last_not_of("| \t") + 1 - begin);
}

class Scanner {
 public:
  explicit Scanner(const ExerciseMatcher& matcher) : matcher_(matcher) {}

  std::optional<HeadingLine> read(std::string_view line, std::size_t index) {
    index_ = index;
    std::optional<HeadingLine> heading = line.starts_with('|') ? table_row(line) : plain_line(line);
    in_table_ = line.starts_with('|');
    if (heading && !heading->numbering.empty() && is_digit(heading->numbering[0][0]) &&
        matcher_.has_parts({heading->numbering[0]}))
      question_ = heading->numbering[0];
    return heading;
  }

 private:
  // A table of questions and answers, unlike one of moves, says so in its first row.
  std::optional<HeadingLine> table_row(std::string_view line) {
    const std::size_t bar = line.find('|', 1);
    if (bar == std::string_view::npos) return std::nullopt;
    const std::string_view label = trim(line.substr(1, bar - 1));
    const std::optional<Mention> names = matcher_.by_label(label.substr(0, longest_label));
    if (!in_table_) {
      lists_answers_ = (names && !label.starts_with('q')) ||
                       is_listed(loose_name(label), "question problem exercise task");
    }
    if (!lists_answers_) return std::nullopt;
    // A row with an answer may have bars of its own, but a row of titles has only borders.
    if (!in_table_)
      has_more_columns_ =
          names ? has(line.substr(bar), " | ") : std::count(line.begin(), line.end(), '|') > 3;
    const std::string_view rest = inside_borders(line.substr(bar));
    const bool is_frame = !in_table_ || loose_name(line).empty();
    return HeadingLine{index_,
                       Form::marked,
                       {},
                       names,
                       "|",
                       names || !is_frame ? rest : end_of(line),
                       has_more_columns_ && has(rest, has(line, " | ") ? " | " : "|")};
  }

  std::optional<HeadingLine> plain_line(std::string_view line) {
    if (auto heading = counted_by_latex(line)) return heading;
    const Undressed parts = undress(line);
    std::optional<HeadingLine> heading = numbered(parts);
    if (!heading || !heading->names) {
      if (auto by_name = named(parts)) heading = std::move(by_name);
    }
    if (!heading) return std::nullopt;
    heading->style.insert(0, parts.markup);
    std::string_view& rest = heading->rest;
    rest = without_aside(rest);
    const std::vector<std::string> words = words_of(rest.substr(0, longest_label));
    const bool is_wordy =
        rest.find_first_of("*+|^=") == std::string_view::npos && words.size() > 1 &&
        std::any_of(words.begin(), words.end(), [](const std::string& word) {
          return word.size() > 2 && word.find_first_not_of("abcd01") != std::string::npos;
        });
    const bool is_bold_title = !parts.markup.empty() && !trim(parts.after).empty();
    if (rest.empty() || ((parts.is_title || is_bold_title) && is_wordy)) {
      rest = trim(parts.after);
      if (consume(rest, ":") || consume(rest, ". ") || consume(rest, "- ")) rest = trim(rest);
      rest = without_aside(rest);
    } else if (!trim(parts.after).empty()) {
      rest = line.substr(span_in(line, rest).begin);
    }
    return heading;
  }

  // LaTeX does not spell out the numbers that it prints.
  std::optional<HeadingLine> counted_by_latex(std::string_view line) {
    if (line.starts_with("\\begin{enumerate}") || line.starts_with("\\begin{itemize}") ||
        line.starts_with("\\begin{parts}"))
      lists_.push_back(has(line, "{itemize}") ? uncounted : 0);
    if ((line.starts_with("\\end{enumerate}") || line.starts_with("\\end{itemize}") ||
         line.starts_with("\\end{parts}")) &&
        !lists_.empty())
      lists_.pop_back();
    std::string_view rest = line;
    Numbering numbering;
    Form form = Form::number;
    if ((consume(rest, "\\item") || consume(rest, "\\part")) && is_boundary(rest) &&
        !lists_.empty() && lists_.back() != uncounted) {
      const Numbering part{question_, list_number(++lists_.back(), "a")};
      if (matcher_.by_numbering(part) && (lists_.size() > 1 || !counts_questions_)) {
        numbering = part;
      } else if (lists_.size() == 1) {
        numbering = {std::to_string(lists_.back())};
        counts_questions_ |= question_.empty();
      }
    } else if (rest = line;
               (consume(rest, "\\question") || consume(rest, "\\begin{problem}") ||
                consume(rest, "\\begin{exercise}") || consume(rest, "\\begin{question}")) &&
               is_boundary(rest)) {
      numbering = {std::to_string(++questions_)};
      form = Form::marked;
    }
    if (numbering.empty()) return std::nullopt;
    return HeadingLine{index_,   form,      numbering, matcher_.by_numbering(numbering),
                       "\\item", trim(rest)};
  }

  // In Homework 3, "3.1" is the first exercise, unless the third has parts.
  [[nodiscard]] std::optional<Mention> within_assignment(const Numbering& numbering) const {
    if (numbering.size() != 2 || !is_digit(numbering[1][0]) || matcher_.has_parts({numbering[0]}))
      return std::nullopt;
    const std::vector<NameWord> title = name_words(matcher_.assignment().title);
    const auto number = std::find_if(title.begin(), title.end(),
                                     [](const NameWord& word) { return word.is_number(); });
    const auto mention = number != title.end() && number->text == numbering[0]
                             ? matcher_.by_numbering({numbering[1]})
                             : std::nullopt;
    return mention ? std::optional(Mention{mention->exercise, Fit::position}) : std::nullopt;
  }

  // "HW3 Q1", "hw3_1a:" or "Problem One".
  [[nodiscard]] std::optional<std::uint32_t> in_other_words(std::string_view label,
                                                            bool is_closed) const {
    const std::string first = lower(label.substr(0, label.find_first_of(" _-0123456789")));
    if (!is_assignment_word(first) && (first.size() < 4 || !is_item_word(first)))
      return std::nullopt;
    const std::optional<Mention> mention = matcher_.by_label(label);
    return mention && mention->fit >= (is_closed ? Fit::number : Fit::worded)
               ? std::optional(mention->exercise)
               : std::nullopt;
  }

  // By an id that is not a number, or by a title.
  [[nodiscard]] std::optional<HeadingLine> named(const Undressed& parts) const {
    const std::string_view text = parts.inside;
    if (text.empty() || !is_alphanumeric(character_at(text, 0).code)) return std::nullopt;
    std::size_t end = text.size();
    for (const std::string_view closer : {":", ")", ". ", " - "})
      end = std::min(end, text.substr(0, longest_label).find(closer));
    const std::string_view label = text.substr(0, end);
    if (label.size() > longest_label || label.find_first_of("*+|(") != std::string_view::npos)
      return std::nullopt;
    std::optional<std::uint32_t> exercise = matcher_.by_id(std::string(label));
    if (const auto titled = matcher_.by_wording(label);
        !exercise && titled.size() == 1 && !parts.markup.empty())
      exercise = titled[0];
    std::string_view rest = text.substr(end);
    const std::string_view closer = take_closer(rest).value_or("");
    if (!exercise) exercise = in_other_words(label, !closer.empty());
    const bool is_short = loose_name(label).size() < 4 && parts.markup.empty();
    if (!exercise || (is_short && closer.empty())) return std::nullopt;
    return HeadingLine{index_,
                       is_short ? Form::state : Form::marked,
                       {},
                       Mention{*exercise, Fit::id},
                       "id" + std::string(closer),
                       rest};
  }

  [[nodiscard]] std::optional<HeadingLine> numbered(const Undressed& parts) const {
    const std::string_view text = parts.inside;
    const std::vector<NameWord> words = name_words(text.substr(0, longest_label));
    std::size_t at = 0;
    while (at + 1 < words.size() && (is_item_word(words[at].text) || words[at].text == "part" ||
                                     (at > 0 && is_listed(words[at].text, "to for"))))
      ++at;
    if (at >= words.size()) return std::nullopt;
    const std::string_view opening = text.substr(0, words[at].place.begin);
    if (at == 0 ? !is_one_of(opening, {"", "(", "（"})
                : words[0].place.begin > 0 ||
                      opening.find_first_of(":=(>,*+|") != std::string_view::npos)
      return std::nullopt;
    const bool is_letter_only = !words[at].is_number();
    if (words[at].place.end - words[at].place.begin > (is_letter_only ? 1U : 2U))
      return std::nullopt;
    HeadingLine heading{index_, Form::number, {words[at].text}};
    if (is_letter_only && !question_.empty())
      heading.numbering.insert(heading.numbering.begin(), question_);
    // A proof has parts too.
    if (at > 0 && !is_letter_only && words[0].text != "part")
      heading.form = opening.size() > 1 ? Form::marked : Form::state;
    if (parts.is_title || (at > 0 && !parts.markup.empty())) heading.form = Form::marked;
    std::string_view rest = text.substr(words[at].place.end);
    if (consume(rest, "题") || consume(rest, "題")) heading.form = Form::marked;
    const bool needs_closer = at == 0 && parts.markup.empty();
    if (at == 0 && !parts.is_title && parts.markup.starts_with('%')) return std::nullopt;

    // The longest numbering that is an exercise's wins, and else the longest of all.
    std::optional<HeadingLine> best;
    for (std::size_t parts_left = 3; parts_left > 0; --parts_left) {
      heading.rest = rest;
      const std::optional<std::string_view> closer = take_closer(heading.rest);
      heading.names = matcher_.by_numbering(heading.numbering);
      if (const auto exact = matcher_.by_id(std::string(text.substr(0, span_in(text, rest).begin))))
        heading.names = Mention{*exact, Fit::id};
      if (!heading.names) heading.names = within_assignment(heading.numbering);
      const bool is_open = closer && (closer->empty() || closer == " ");
      // "(1)" and "(a)" may also begin a regex.
      const bool runs_on = (opening == "(" || is_letter_only) &&
                           !is_boundary(rest.substr(std::min<std::size_t>(1, rest.size())));
      if (closer == "=" && at == 0) return best;
      const bool is_known = heading.names || matcher_.has_parts(heading.numbering);
      if (closer &&
          !(is_open && needs_closer &&
            (heading.numbering.size() == 1 || !is_known || is_letter_only)) &&
          !runs_on && (heading.names || !is_letter_only) &&
          (heading.names || !best || !best->names)) {
        heading.style = std::string(opening) + "#" + std::string(*closer);
        best = heading;
      }
      const std::optional<std::string> part = take_part(rest);
      if (!part) break;
      heading.numbering.push_back(*part);
    }
    return best;
  }

  static constexpr std::size_t uncounted = SIZE_MAX;

  const ExerciseMatcher& matcher_;
  std::size_t index_ = 0;
  std::string question_;            // the number to which a lone "(b)" belongs
  std::vector<std::size_t> lists_;  // the items so far in each open LaTeX list
  std::size_t questions_ = 0;
  bool counts_questions_ = false;  // the outermost list is of questions, and not of their parts
  bool in_table_ = false, lists_answers_ = false, has_more_columns_ = false;
};

}  // namespace

std::vector<HeadingLine> heading_lines(std::span<const Line> lines,
                                       const ExerciseMatcher& matcher) {
  Scanner scanner(matcher);
  std::vector<HeadingLine> headings;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (auto heading = scanner.read(trim(lines[i].text), i))
      headings.push_back(std::move(*heading));
  }
  return headings;
}

}  // namespace myhill
