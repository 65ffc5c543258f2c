#include "grader/outline/labels.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/outline/restated.hpp"
#include "grader/outline/typed_labels.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Rank = Label::Rank;
using Opening = Document::Opening;

constexpr Text solution_words =
    "solution solutions sol soln lösung solución solução soluzione rozwiązanie решение 解 解答";
constexpr Text answer_words =
    "answer answers ans antwort respuesta resposta réponse risposta odpowiedź ответ 答 答案";

// "homeworkProblem" has "problem".
bool is_called(Text name, Text words) {
  const std::string letters = lower(name);
  const std::vector<Text> all = split(words, ' ');
  return std::any_of(all.begin(), all.end(), [&](Text word) {
    return word.size() < 4 ? letters == word : has(letters, word);
  });
}

// "q1: a -> q2" or "1: 2 1", which no heading would be followed by.
bool is_a_states_row(const TypedLabel& label, Text next_line) {
  if (label.rank > Rank::short_form || label.closer.find_first_of(".)]") != Text::npos)
    return false;
  const Text rest =
      (label.rest.empty() && trim(next_line).substr(0, 2).ends_with(':') ? next_line : label.rest)
          .substr(0, 200);
  if (any_listed(words_of(rest),
                 "start initial accept accepting final states transitions digraph word"))
    return false;
  if (label.word.size() != 1)
    return rest.find_first_of(" ,\t") != Text::npos &&
           rest.find_first_not_of("0123456789-,{} \t") == Text::npos;
  for (std::size_t at = rest.find(label.word); at != Text::npos;
       at = rest.find(label.word, at + 1)) {
    if (rest.substr(at + 1).find_first_of("0123456789_") == 0) return true;
  }
  return (rest.starts_with('{') && has(rest, ":")) ||
         (!rest.empty() && rest.find_first_not_of("-∅{} \t") == Text::npos && rest != "∅");
}

class OutlineReader {
 public:
  OutlineReader(const Document& document, const ExerciseMatcher& matcher)
      : document_(document), matcher_(matcher) {}

  Outline read() {
    auto opening = document_.openings.begin();
    for (const Document::Block& block : document_.blocks) {
      const Opening* own = nullptr;
      for (; opening != document_.openings.end() && opening->at <= block.span.end; ++opening) {
        const bool is_last =
            opening + 1 == document_.openings.end() || opening[1].at > block.span.end;
        is_last && opening->at == block.span.begin && opening->is <= Opening::Is::item
            ? void(own = &*opening)
            : add_opening(*opening);
      }
      read_block(block, own);
    }
    for (; opening != document_.openings.end(); ++opening) add_opening(*opening);
    // Where one "q1 =" or "q1" begins a row or an equation, the others do too.
    std::erase_if(outline_.labels, [&](const Label& label) { return rows_.contains(label.style); });
    tell_roman_from_letters();
    return std::move(outline_);
  }

 private:
  [[nodiscard]] Span span_of(Text part) const { return span_in(document_.text.text(), part); }

  [[nodiscard]] unsigned style_at(Text part) const {
    const auto run = document_.run_from(span_of(part).begin);
    return run != document_.runs.end() && run->span.begin <= span_of(part).begin ? run->style : 0;
  }

  void add_opening(const Opening& opening) {
    if (opening.is == Opening::Is::end_of_list) return;
    if (opening.name == "document") outline_ = {.labels = {}, .solutions = {}, .begin = opening.at};
    const bool is_solution =
        is_called(opening.name, solution_words) || is_called(opening.name, answer_words);
    if (is_solution) outline_.solutions.push_back({opening.at, true});
    const bool is_question =
        is_called(opening.name, "prob ques exer ex exo task aufgabe ejercicio übung") ||
        (!opening.is_guessed && is_called(opening.name, "header part"));
    const bool is_named = opening.is == Opening::Is::named;
    if (is_named && !is_question && (!is_solution || opening.is_guessed)) return;
    Label label{{opening.at, opening.at},
                opening.source,
                opening.number.empty()               ? Rank::bullet
                : is_named || is_question            ? Rank::heading
                : opening.is == Opening::Is::heading ? Rank::section
                                                     : Rank::number,
                fmt::format("{} {} {}", static_cast<int>(opening.is), opening.depth, opening.name)};
    for (const NameWord& word : name_words(opening.number)) {
      if (!is_item_word(word.text) || opening.number.size() == 1)
        label.numbering.push_back(word.text);
    }
    // An introduction would shift the numbers of the sections.
    label.is_guessed = opening.is_guessed || label.rank == Rank::section;
    label.is_counted_throughout = is_named && opening.is_guessed;
    label.may_have_shifted = opening.is == Opening::Is::item && label.rank == Rank::number;
    outline_.labels.push_back(std::move(label));
  }

  void read_block(const Document::Block& block, const Opening* opening) {
    Text line = document_.shown(block.span);
    const bool is_comment = block.is == Document::Block::Is::comment;
    const std::size_t indent = character_count(line.substr(0, span_in(line, trim(line)).begin));
    line = trim(line.substr(0, 2000));
    // Signs that make a heading or a bullet of a line in plain text.
    const Text dress = line.substr(0, line.find_first_not_of(is_comment              ? "#%/"
                                                             : line.starts_with("#") ? "#"
                                                                                     : "=-"));
    const bool is_dressed =
        is_comment || dress.starts_with('#') || (dress.size() > 1 && line.ends_with(dress));
    const bool is_bullet = block.marker > 0 && !is_digit(line[0]);
    if (is_dressed && line.ends_with(dress) && line.size() > 2 * dress.size())
      line.remove_suffix(dress.size());
    line = trim(line.substr(is_dressed ? dress.size() : is_bullet ? line.find_first_of(" \t") : 0));
    const bool is_heading = (opening != nullptr && opening->is == Opening::Is::heading) ||
                            (is_dressed && !dress.empty() && dress[0] != '%');
    const std::string style =
        fmt::format("{} {} {} {} {} ", is_heading, opening != nullptr ? opening->depth + 1 : 0,
                    is_dressed ? dress : "", document_.is_expanded ? 0 : indent,
                    style_at(line) & (Document::bold | Document::code));
    const std::size_t count = outline_.labels.size();
    const bool may_be_typed = block.is != Document::Block::Is::listing &&
                              block.is != Document::Block::Is::display && !line.empty() &&
                              !(is_comment && document_.is_expanded);
    const bool is_row = line.starts_with('|');
    in_table_ &= block.continues || block.is != Document::Block::Is::row;
    if (is_row) add_row(block, line);
    in_table_ = is_row;
    const bool counts_itself =
        opening != nullptr && opening->is == Opening::Is::item && !opening->number.empty();
    if (counts_itself) add_opening(*opening);
    const Text rest =
        may_be_typed && !is_row ? add_typed(block, line, style, is_heading, counts_itself) : line;
    if (outline_.labels.size() == count && is_heading && may_be_typed)
      add_mentioned(block, line, style);
    if (outline_.labels.size() == count && opening != nullptr) add_opening(*opening);
    if (outline_.labels.size() == count && (is_bullet || is_heading))
      outline_.labels.push_back({{block.span.begin, span_of(line).begin},
                                 document_.text.source_of({block.span.begin, span_of(line).begin}),
                                 Rank::bullet,
                                 style});
    if (is_heading && opening != nullptr && outline_.labels.size() > count)
      outline_.labels[count].heading_level = opening->depth;
    if (!may_be_typed || is_row) return;
    add_restated(block, rest, outline_.labels.size() > count);
    if (outline_.labels.size() == count || outline_.labels.back().rank <= Rank::number)
      add_solution_mark(rest, is_heading);
    // A heading's title is part of its label, and so is the rest of a label's bold text.
    const auto run = document_.run_from(span_of(rest).begin);
    const bool is_bold = (style_at(line) & style_at(rest) & Document::bold) != 0;
    const Span title{span_of(rest).begin, is_heading ? block.span.end
                                          : is_bold  ? std::min(run->span.end, block.span.end)
                                                     : span_of(rest).begin};
    if (outline_.labels.size() > count && outline_.labels.back().style != "prompt" &&
        (is_heading || outline_.labels.back().rank > Rank::number) &&
        is_a_title(document_.shown(title))) {
      outline_.labels.back().span.end = title.end;
      outline_.labels.back().source.end = document_.text.source_of(title).end;
    }
  }

  // Words that say nothing about the answer.
  static bool is_a_title(Text rest) {
    return rest.find_first_of("*+|^=") == Text::npos && has_word(rest, Alphabet("abcd01"), 3) &&
           !has(lower(rest), "not regular");
  }

  // A line may have the label of a question and then that of its first part. Gives what is left.
  Text add_typed(const Document::Block& block, Text line, const std::string& style, bool is_heading,
                 bool has_number) {
    const bool is_bold =
        (style_at(line) & (Document::bold | Document::underlined | Document::boxed)) != 0;
    for (std::size_t done = 0; done < 2; ++done) {
      const std::optional<TypedLabel> typed =
          typed_label(line, done == 0 && (is_heading || is_bold), matcher_);
      if (!typed || (done > 0 && (typed->numbering.empty() || is_digit(typed->numbering[0][0]) ||
                                  typed->closer == ":")))
        break;
      // An item may cite a book's "Problem 1.54".
      if (has_number && typed->rank > Rank::number && !typed->exercise &&
          matcher_.question(typed->numbering) == nullptr)
        break;
      const std::string own_style = fmt::format(
          "{}{}#{}{}", done == 0 ? style : "", trim(typed->word),
          typed->rank == Rank::heading ? "" : trim(typed->closer), typed->exercise ? "id" : "");
      const Text next_line = document_.text.text().substr(block.span.end + 1, 100);
      if (!is_heading && is_a_states_row(*typed, next_line.substr(0, next_line.find('\n')))) {
        if (is_one_of(typed->closer, {"=", " "}))
          rows_.insert({own_style, fmt::format("{}{}#", style, typed->word)});
        break;
      }
      // "Problem 2 shows that" is a sentence.
      if (typed->closer == " " && !is_heading && !is_bold && block.continues &&
          is_everyday_word(typed->rest.substr(0, typed->rest.find(' '))))
        break;
      const Span span{done == 0 ? block.span.begin : span_of(line).begin,
                      typed->rest.empty() ? block.span.end : span_of(typed->rest).begin};
      const Rank least = done > 0     ? Rank::number
                         : is_heading ? Rank::heading
                         : is_bold    ? Rank::short_form
                                      : Rank::number;
      Label label{span,
                  document_.text.place(trim(document_.shown(span))),
                  typed->rank != Rank::section ? std::max(typed->rank, least)
                  : is_heading                 ? Rank::section
                                               : Rank::number,
                  own_style,
                  typed->numbering,
                  typed->exercise};
      const std::vector<std::string> words = words_of(typed->word);
      label.is_guessed = typed->rank == Rank::section;
      label.opens_solution = any_listed(words, solution_words) || any_listed(words, answer_words);
      if (label.opens_solution) outline_.solutions.push_back({span.end, true});
      outline_.labels.push_back(std::move(label));
      line = document_.shown({span.end, std::max(span.end, span_of(line).end)});
    }
    return line;
  }

  // "Minimising (Exercise 4.1)".
  void add_mentioned(const Document::Block& block, Text heading, const std::string& style) {
    for (const NameWord& word : name_words(heading.substr(0, 200))) {
      const auto typed = word.text.size() > 3 && is_item_word(word.text)
                             ? typed_label(heading.substr(word.place.begin), true, matcher_)
                             : std::nullopt;
      if (!typed || matcher_.question(typed->numbering) == nullptr || typed->numbering.empty())
        continue;
      return outline_.labels.push_back({block.span, document_.text.source_of(block.span),
                                        Rank::section, style + "within", typed->numbering});
    }
  }

  // A table of questions and answers, unlike one of moves, says so in its first row.
  void add_row(const Document::Block& block, Text line) {
    const std::size_t bar = line.find('|', 1);
    const Text cell = trim(line.substr(1, std::min<std::size_t>(bar - 1, 120)));
    const std::optional<Mention> names = bar == Text::npos ? std::nullopt : matcher_.by_label(cell);
    if (!in_table_) {
      const auto column = [&](Text words) {
        const auto found = std::find_if(block.cells.begin(), block.cells.end(), [&](Span each) {
          const std::vector<std::string> title = words_of(document_.shown(each).substr(0, 40));
          return title.size() < 3 && any_listed(title, words);
        });
        return static_cast<std::size_t>(found - block.cells.begin());
      };
      width_ = block.cells.size();
      answer_column_ = std::min(column(answer_words), column(solution_words));
      const bool has_scores = column("points pts score marks mark grade max punkte") < width_;
      lists_answers_ =
          (answer_column_ > 0 && answer_column_ < width_) ||
          (!has_scores && ((names && names->fit > Fit::number && !cell.starts_with('q')) ||
                           is_listed(loose_name(cell), "question problem exercise task")));
    }
    if (!lists_answers_ || !names) return;
    const Text rest = line.substr(std::min(line.find_first_not_of("| \t", bar), line.size()));
    const Text cells = answer_column_ > 0 && answer_column_ < width_ && block.cells.size() == width_
                           ? trim(document_.shown(block.cells[answer_column_]))
                           : rest.substr(0, rest.find_last_not_of("| \t") + 1);
    if (cells.empty()) return;
    Label label{{block.span.begin, span_of(cells).begin},
                document_.text.place(line.substr(0, bar)),
                Rank::heading,
                "|",
                {},
                names->exercise};
    label.cell_end = span_of(cells).end;
    outline_.labels.push_back(std::move(label));
  }

  void add_restated(const Document::Block& block, Text line, bool has_label) {
    if (has_label && outline_.labels.back().rank != Rank::bullet) return;
    const std::optional<std::uint32_t> asked = restated_exercise(line, matcher_);
    if (!asked) return;
    if (has_label) outline_.labels.pop_back();
    const Span span{block.span.begin, span_of(line).begin};
    outline_.labels.push_back(
        {span, document_.text.source_of(span), Rank::short_form, "prompt", {}, asked});
  }

  void add_solution_mark(Text line, bool is_heading) {
    const std::string word = loose_name(
        line.substr(0, std::min({line.find_first_of(":."), line.find("："), std::size_t{30}})));
    is_heading |= is_listed(loose_name(line.substr(0, 30)), "answers solutions");
    if (is_listed(word, solution_words) || (is_heading && is_listed(word, answer_words)))
      outline_.solutions.push_back({span_of(line).begin, is_heading});
  }

  // "i" is a letter unless "ii" follows.
  void tell_roman_from_letters() {
    std::map<std::string, std::string> next_in_style;
    for (std::size_t i = outline_.labels.size(); i-- > 0;) {
      Label& label = outline_.labels[i];
      if (label.numbering.empty() || is_digit(label.numbering[0][0])) continue;
      const std::string& first = label.numbering[0];
      const std::string next = std::exchange(next_in_style[label.style], first);
      const bool is_roman =
          first.size() > 1 || (first == "i" && next == "ii") || (first == "v" && next != "w");
      label.count = is_roman ? Label::Count::roman : Label::Count::letters;
      label.style += is_roman ? "i" : "a";
    }
  }

  const Document& document_;
  const ExerciseMatcher& matcher_;
  Outline outline_;
  std::set<std::string> rows_;  // styles
  bool in_table_ = false, lists_answers_ = false;
  std::size_t width_ = 0, answer_column_ = 0;  // of that table
};

}  // namespace

Outline outline_of(const Document& document, const ExerciseMatcher& matcher) {
  return OutlineReader(document, matcher).read();
}

}  // namespace myhill
