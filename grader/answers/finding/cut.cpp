#include "grader/answers/finding/cut.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/answers/finding/chunks.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Block = Document::Block;

// Whether a line's first formula goes on with the line before. A table's marks join nothing.
bool goes_on(Text before, Text formula) {
  const bool is_mark =
      holds(Text("-*>"), formula[0]) || formula.starts_with("→") || before.ends_with('-');
  return !is_mark && (ends_with_operator(before) || begins_with_operator(formula));
}

// Whether two formulas with only space between them are one.
bool are_one(const Cut::Part& left, const Cut::Part& right, const Cut& cut, bool line_has_words) {
  constexpr unsigned styles = Document::math | Document::code;
  if (ends_with_operator(left.text) || begins_with_operator(right.text)) return true;
  if (!line_has_words) return true;
  if (((left.style | right.style) & styles) != 0) {
    const std::size_t gap = cut.span(left.text).end;
    const auto run = cut.document.run_from(gap);
    return run != cut.document.runs.end() && run->span.begin <= gap && (run->style & styles) != 0 &&
           (right.style & styles) != 0;
  }
  // Other languages have words of one letter, as in "a*b y ab".
  const auto is_loose = [&](Text text) {
    return text.size() == 1 && is_letter(text[0]) && !cut.alphabet.word(text);
  };
  const auto is_named = [&](Text text) {
    return is_letter(text[0]) && !cut.alphabet.word(text.substr(0, 1));
  };
  return (!is_loose(left.text) || is_named(right.text)) &&
         (!is_loose(right.text) || is_named(left.text));
}

}  // namespace

Cut::Cut(const Document& of, const Alphabet& symbols, std::string_view exercise_id,
         const Limits& bounds, bool has_options)
    : document(of), alphabet(symbols), limits(bounds), has_options_(has_options) {
  Budget budget(limits.work);
  for (std::size_t block = 0; block < document.blocks.size(); ++block) {
    firsts_.push_back(parts.size());
    cut_block(block, exercise_id, budget);
  }
  firsts_.push_back(parts.size());
  if (std::none_of(parts.begin(), parts.end(),
                   [](const Part& part) { return part.is == Is::word; }))
    return;
  match_phrases(*this);
  turn_into_labels();
}

bool Cut::has_sibling(std::string_view candidate) const {
  constexpr std::size_t nearest_lines = 20;
  for (std::size_t at = 0; at < std::min(document.blocks.size(), nearest_lines); ++at) {
    const Text line = trim(document.shown(document.blocks[at].span));
    const Text first = line.substr(0, line.find_first_of(" \t"));
    if (first.data() != candidate.data() && are_of_a_series(candidate, first)) return true;
  }
  return false;
}

std::string_view Cut::take_labels(std::string_view line, std::string_view exercise_id) {
  const Text all = document.text.text();
  for (int count = 0; count < 2; ++count) {
    const auto item = leading_label(trim(all.substr(span(line).begin)), exercise_id);
    if (!item || span(item->text).end > span(line).end) break;
    // A part's letter may follow a question's number, but a numbered list is the answer's own.
    if (label && (is_digit(item->text[0]) || (count > 0 && !holds(Text(".:)"), item->text.back()))))
      break;
    if (has_options_ && item->names != ItemLabel::Names::this_exercise &&
        loose_name(item->text).size() == 1 && is_letter(loose_name(item->text)[0]))
      break;
    if (has_sibling(item->text)) {
      if (item->text == exercise_id)
        add_doubt(doubts, {quote(item->text) + " may be a heading, or part of the answer.",
                           place(item->text), true});
      break;
    }
    if (item->names == ItemLabel::Names::another_exercise)
      add_doubt(doubts, {fmt::format("{} seems to name another exercise than {}.",
                                     quote(item->text), quote(exercise_id)),
                         place(item->text)});
    label = item;
    parts.push_back(
        {item->text, Is::label, 0, static_cast<std::uint32_t>(firsts_.size() - 1), sentence_});
    line = line.substr(span_in(line, item->text).end);
  }
  return line;
}

void Cut::cut_block(std::size_t index, std::string_view exercise_id, Budget& budget) {
  const Block& block = document.blocks[index];
  if (block.is == Block::Is::listing || block.is == Block::Is::picture) return;
  Text line = document.shown(block.span);
  // Only titles and a name can come before the label.
  const bool may_have_label =
      block.is != Block::Is::row && index < 8 &&
      std::none_of(parts.begin(), parts.end(), [](const Part& part) {
        return part.is_formula() && part.text.find_first_of("*+|>=^") != Text::npos;
      });
  if (block.is == Block::Is::comment)
    line.remove_prefix(std::min(line.find_first_not_of("#%/"), line.size()));
  const std::size_t size = line.size();
  if (may_have_label) line = take_labels(line, exercise_id);
  if (block.is == Block::Is::comment) return;
  // A + that opens a line may unite it with the line before.
  const bool unites = trim(line).starts_with('+') && (*this)[parts.size() - 1].is_formula() &&
                      index > 0 && document.blocks[index - 1].marker == 0;
  if (line.size() == size && !unites) line.remove_prefix(block.marker);
  std::vector<Part> chunks =
      block.cells.empty() ? chunks_of(line, document, alphabet, budget) : std::vector<Part>{};
  for (const Span cell : block.cells) {
    for (const Part& chunk : chunks_of(document.shown(cell), document, alphabet, budget))
      chunks.push_back(chunk);
    chunks.push_back({document.shown({cell.end, cell.end}), Is::stop});
  }
  const bool has_words = std::any_of(chunks.begin(), chunks.end(),
                                     [](const Part& chunk) { return chunk.is == Is::word; });
  if (!block.continues && !unites) ++sentence_;
  for (Part& chunk : chunks) {
    chunk.block = static_cast<std::uint32_t>(index);
    chunk.sentence = sentence_;
    if (chunk.is == Is::stop) ++sentence_;
    const bool opens_line = &chunk == chunks.data();
    Part* last =
        (*this)[parts.size() - 1].is_formula() && chunk.is_formula() ? &parts.back() : nullptr;
    if (last != nullptr &&
        (opens_line ? span(last->text).end + 1 == block.span.begin &&
                          (block.marker == 0 || unites) && goes_on(last->text, chunk.text)
                    : are_one(*last, chunk, *this, has_words))) {
      last->text = through(last->text, chunk.text);
      last->style |= chunk.style;
    } else {
      parts.push_back(chunk);
    }
  }
}

void Cut::turn_into_labels() {
  bool has_begun = false, is_key = false;
  for (std::size_t at = 0; at < parts.size(); ++at) {
    // After worked steps, "regex:" is the key of the last one.
    if (parts[at].is == Is::word) is_key = has_begun && lower(parts[at].text) == "regex";
    has_begun |= parts[at].is_formula();
    if (parts[at].has(Role::lead_in) && parts[at].is != Is::formula && !is_key)
      parts[at].is = Is::label;
    if (!parts[at].has(Role::name_line)) continue;
    // Some platforms export a line break as three spaces.
    const Text rest =
        document.shown({span(parts[at].text).begin, document.blocks[parts[at].block].span.end});
    const Text name =
        rest.substr(0, rest.find("   ", rest.find_first_not_of(' ', rest.find(':') + 1)));
    if (name.find_first_of("*|=>+") != Text::npos) continue;
    for (; at < parts.size() && span(parts[at].text).begin < span(name).end; ++at) {
      const bool goes_on = span(parts[at].text).end > span(name).end;
      if (goes_on)
        parts[at].text = trim(parts[at].text.substr(span(name).end - span(parts[at].text).begin));
      if (!goes_on) parts[at].is = Is::label;
    }
    --at;
  }
}

std::size_t Cut::first_after_labels(std::size_t block) const {
  std::size_t at = first_of(block);
  while (at < first_of(block + 1) && parts[at].is == Is::label) ++at;
  return at;
}

std::size_t Cut::count_in(std::size_t block, Is is) const {
  return static_cast<std::size_t>(std::count_if(parts.data() + first_of(block),
                                                parts.data() + first_of(block + 1),
                                                [&](const Part& part) { return part.is == is; }));
}

std::string_view Cut::line(std::size_t index, bool with_marker) const {
  const Block& block = document.blocks[index];
  Span rest{block.span.begin + (with_marker ? 0 : block.marker), block.span.end};
  for (std::size_t at = first_of(index); at < first_of(index + 1) && parts[at].is == Is::label;
       ++at)
    rest.begin = std::max(rest.begin, span(parts[at].text).end);
  return block.is == Block::Is::comment ? document.shown({rest.end, rest.end})
                                        : document.shown(rest);
}

std::string_view Cut::sentence_at(std::size_t at) const {
  const auto [first, end] =
      std::equal_range(parts.begin(), parts.end(), parts[at],
                       [](const Part& a, const Part& b) { return a.sentence < b.sentence; });
  const auto from = static_cast<std::size_t>(first - parts.begin());
  return through(parts[std::max(from, first_of(parts[at].block))].text, (end - 1)->text);
}

std::optional<std::size_t> number_in_words(std::string_view word) {
  constexpr Text names[] = {"zero", "one", "two", "three", "four", "five", "six"};
  const auto* found = std::find(std::begin(names), std::end(names), word);
  return found == std::end(names)
             ? std::nullopt
             : std::optional(static_cast<std::size_t>(found - std::begin(names)));
}

}  // namespace myhill
