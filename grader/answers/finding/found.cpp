#include "grader/answers/finding/found.hpp"

#include <fmt/format.h>

#include <array>

#include "core/notation/text/entries.hpp"
#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/answers/finding/full_stop.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Is = Cut::Is;

// A sentence's formal part: what comes before "because", or after the words that lead up to it.
Text without_commentary(const Cut& cut, std::size_t begin, std::size_t end) {
  const auto text_of = [&](std::size_t first, std::size_t last) {
    while (last > first && cut[last - 1].is != Is::word && !cut[last - 1].is_formula()) --last;
    return last > first ? through(cut[first].text, cut[last - 1].text) : Text();
  };
  for (std::size_t at = begin + 1; at < end && !is_prose(text_of(begin, at), cut.alphabet); ++at) {
    const bool is_aside = cut[at].is == Is::comma && cut[at].text != "," && cut[at].text != ":";
    const bool is_bracketed = cut[at].text == "(" && cut[at + 1].is == Is::word;
    if (is_bracketed || ((is_aside || cut[at].has(Role::remark) || cut[at - 1].has(Role::amends)) &&
                         is_prose(text_of(at, end), cut.alphabet)))
      return text_of(begin, at);
    if (at > begin + 50) break;
  }
  const Text whole = text_of(begin, end);
  if (!is_prose(whole, cut.alphabet) &&
      !(cut[end - 1].is == Is::stop && has_word(whole, cut.alphabet, 4) && !has(whole, ":") &&
        !has(whole, "=")))
    return whole;
  std::size_t first = end;
  while (first > begin && cut[first - 1].is != Is::word) --first;
  const bool is_led_up_to =
      first > begin && (is_listed(cut[first - 1].text, "is are be") || cut[first].text == ":");
  while (first < end && !cut[first].is_formula()) ++first;
  return is_led_up_to ? text_of(first, end) : Text();
}

// Sentences that hold one formula may give it as the answer, or only speak of it.
Excerpt only_formula(const Cut& cut) {
  const auto is_formula = [](const Cut::Part& part) { return part.is_formula(); };
  const auto last = std::find_if(cut.parts.rbegin(), cut.parts.rend(), is_formula);
  if (last == cut.parts.rend() || last->has(Role::amends) ||
      std::any_of(last + 1, cut.parts.rend(), is_formula))
    return {};
  Excerpt excerpt = excerpt_of(cut, {last->text});
  excerpt[0].doubts.push_back(
      {fmt::format("{} was taken out of a sentence that was not understood.", quote(last->text)),
       cut.place(last->text)});
  return excerpt;
}

}  // namespace

bool is_bare(std::string_view text) {
  // Without a letter past the few that alphabets begin with, there is no word either.
  static constexpr auto is_bare_sign = [] {
    std::array<bool, 256> table{};
    for (const unsigned char sign : std::string_view("()*+|?0123456789abcd")) table[sign] = true;
    return table;
  }();
  bool is_all_bare = true;
  for (const unsigned char byte : text) is_all_bare &= is_bare_sign[byte];
  return is_all_bare && !text.starts_with('*');
}

std::vector<Text> formal_lines(const Cut& cut, Doubts& doubts,
                               const std::function<bool(std::size_t)>& is_kept) {
  std::vector<Text> lines, remarks;
  for (std::size_t block = 0; block < cut.document.blocks.size(); ++block) {
    const Text line = cut.line(block, true);
    const std::size_t end = cut.first_of(block + 1);
    std::size_t at = cut.first_after_labels(block);
    const bool is_title =
        lines.empty() && block + 1 < cut.document.blocks.size() && end - at <= 4 &&
        line.find_first_of(":=>|{(*,") == Text::npos && has_word(line, cut.alphabet, 4) &&
        (end - at > 1 || cut.document.blocks[block].is == Document::Block::Is::heading);
    if (is_title || cut.document.blocks[block].is == Document::Block::Is::picture) continue;
    if (!cut.document.blocks[block].cells.empty() || !has_word(line, cut.alphabet) || at == end ||
        (is_kept && is_kept(block))) {
      if (!trim(line).empty()) lines.push_back(line);
      continue;
    }
    for (std::size_t next = at; at < end; at = next) {
      while (next < end && cut[next].sentence == cut[at].sentence) ++next;
      const Text sentence = through(cut[at].text, cut[next - 1].text);
      const Text formal = without_commentary(cut, at, next);
      if (!formal.empty()) lines.push_back(formal);
      if (formal.empty()) remarks.push_back(sentence);
      if (formal.data() == sentence.data()) remarks.push_back(trim(sentence.substr(formal.size())));
    }
  }
  const std::string answer =
      lines.empty() ? "" : std::string(through(lines.front(), lines.back()).substr(0, 5000));
  for (std::size_t at = 0; at < std::min<std::size_t>(remarks.size(), 100); ++at) {
    const Text remark = remarks[at].substr(0, 1000);
    const std::vector<std::string> words = words_of(remark);
    // A bracket after a step gives its reason, in the step's own signs.
    const bool is_reason =
        remark.starts_with('(') && !words.empty() && !is_listed(words[0], "or and but");
    if (remark.size() > 1 &&
        (is_reason ? takes_back(words) : amends(remark, answer, cut.alphabet))) {
      add_doubt(doubts, doubt_about_remark(cut, remark, false));
    } else if (const auto entry = keyed_entry(remark);
               entry && words_of(entry->key).size() == 1 &&
               remark.find_first_of("0123456789,") != Text::npos) {
      add_doubt(doubts, left_over(remark, cut.place(remark)));
    } else if (!is_reason && !lines.empty() && remark.data() > lines[0].data() &&
               has_word(remark, cut.alphabet) && !is_english(words)) {
      // In another language it may give what the answer seems to lack.
      add_doubt(doubts, doubt_about_remark(cut, remark, true));
    }
  }
  return lines;
}

Excerpt excerpt_of(const Cut& cut, const std::vector<std::string_view>& lines,
                   bool marks_emphasis) {
  Reading<RewrittenText> reading;
  for (const Text& line : lines) {
    const Span span = cut.span(line);
    if (&line != lines.data()) {
      const std::size_t end = cut.place(*(&line - 1)).end;
      reading.value.write("\n", {end, end});
    }
    marks_emphasis ? cut.document.copy_with_emphasis(span, reading.value)
                   : reading.value.append(cut.document.text, span);
    const Doubts& guesses = cut.document.doubts;
    const auto guess = std::partition_point(guesses.begin(), guesses.end(), [&](const Doubt& each) {
      return each.span.begin < span.begin;
    });
    if (guess != guesses.end() && guess->span.end <= span.end)
      add_doubt(reading.doubts, {guess->text, cut.document.text.source_of(guess->span)});
  }
  return {std::move(reading)};
}

std::vector<Halves> splits_of(const Cut& cut, const std::vector<std::string_view>& lines,
                              bool marks_emphasis) {
  constexpr std::size_t most_splits = 6, most_lines = 200;
  const std::vector<Document::Block>& blocks = cut.document.blocks;
  const auto key_of = [](Text line) { return keyed_entry(line).value_or(KeyedEntry{}).key; };
  // "N = 1" only counts the rounds.
  const auto has_key = [&](Text line) {
    const std::optional<KeyedEntry> entry = keyed_entry(line);
    return entry && !entry->key.empty() && !parse_natural(entry->value);
  };
  std::vector<Halves> splits;
  for (auto line = lines.end();
       lines.size() <= most_lines && line - lines.begin() > 1 && splits.size() < most_splits;) {
    const std::size_t begin = cut.span(*--line).begin;
    const auto block =
        std::partition_point(blocks.begin(), blocks.end(),
                             [&](const Document::Block& each) { return each.span.end <= begin; });
    const bool is_apart = !block->continues && block->is != Document::Block::Is::item;
    const auto index = static_cast<std::size_t>(block - blocks.begin());
    const bool is_remark = cut.count_in(index, Is::word) > 1 &&
                           cut.count_in(index, Is::formula) > 0 &&
                           words_of(key_of(*line)).size() != 1;
    if ((!is_apart && !is_remark) || cut.span(line[-1]).begin >= block->span.begin) continue;
    splits.push_back(
        {excerpt_of(cut, {lines.begin(), line}, marks_emphasis),
         is_apart ? excerpt_of(cut, {line, lines.end()}, marks_emphasis) : Excerpt{},
         has_key(*line) &&
             key_of(*line) == key_of(*std::find_if(lines.begin(), lines.end(), has_key))});
  }
  return splits;
}

Excerpt with_both_stops(const Excerpt& excerpt, bool follows_words, const Alphabet& alphabet) {
  Excerpt all;
  for (const Reading<RewrittenText>& reading : excerpt) {
    const Text text = reading.value.text();
    for (const Reading<Text>& way : with_or_without_stop(text, text, follows_words, alphabet)) {
      all.push_back(reading);
      all.back().value.truncate(span_in(text, way.value).end);
      for (Doubt doubt : way.doubts) {
        doubt.span = reading.value.source_of(doubt.span);
        all.back().doubts.push_back(std::move(doubt));
      }
    }
  }
  return all;
}

Doubt doubt_about_remark(const Cut& cut, std::string_view sentence, bool unless_correct) {
  return {fmt::format("{} may change the answer, and was not taken into account.",
                      quote(replace_all(sentence.substr(0, 1000), "\n", " "))),
          cut.place(sentence), unless_correct};
}

void doubt_retractions(const Cut& cut, std::size_t from, Doubts& doubts) {
  for (std::size_t at = from; at < cut.parts.size(); ++at) {
    if (!cut[at].has(Role::retracts)) continue;
    const std::size_t place = cut.place(cut[at].text).begin;
    const auto covers = [&](const Doubt& each) {
      return each.span.begin <= place && place < each.span.end && !each.unless_correct;
    };
    if (std::none_of(doubts.begin(), doubts.end(), covers))
      add_doubt(doubts, doubt_about_remark(cut, cut.sentence_at(at), false));
    return;
  }
}

bool has_picture(const Cut& cut) {
  return std::any_of(
      cut.document.blocks.begin(), cut.document.blocks.end(),
      [](const Document::Block& block) { return block.is == Document::Block::Is::picture; });
}

std::vector<std::string_view> all_lines(const Cut& cut, bool with_markers) {
  std::vector<Text> lines;
  for (std::size_t block = 0; block < cut.document.blocks.size(); ++block) {
    const Text line = cut.line(block, with_markers);
    if (!trim(line).empty() && cut.document.blocks[block].is != Document::Block::Is::picture)
      lines.push_back(line);
  }
  return lines;
}

Found find_steps(const Cut& cut) {
  Found found{
      .lack =
          "No answer in the form that the exercise asks for was found, only words or pictures."};
  const std::vector<Text> lines = all_lines(cut, true);
  if (lines.empty()) return found;
  const bool has_table =
      std::any_of(cut.document.blocks.begin(), cut.document.blocks.end(),
                  [](const Document::Block& block) { return !block.cells.empty(); });
  const auto piece_of_lines = [&](const std::vector<Text>& kept) {
    return with_both_stops(excerpt_of(cut, kept, has_table), false, cut.alphabet);
  };
  std::vector<Text> whole = lines;
  // "1. q0" may be the first of a numbered list, and "(b)" an option.
  if (cut.label && cut.document.blocks.size() > 1 && cut.document.blocks[0].marker > 0 &&
      cut.document.blocks[1].marker > 0)
    whole[0] = cut.document.shown(cut.document.blocks[0].span);
  found.pieces.push_back(piece_of_lines(whole));
  const auto has_formula = [&](std::size_t block) {
    // One may go on from the line before.
    const std::size_t first = cut.first_of(block);
    return cut.count_in(block, Is::formula) > 0 ||
           (first > 0 && cut.span(cut[first - 1].text).end > cut.document.blocks[block].span.begin);
  };
  std::vector<Text> formal = lines;
  for (const bool keeps_formulas : {true, false}) {
    Doubts doubts;
    const std::vector<Text> before =
        std::exchange(formal, formal_lines(cut, doubts, [&](std::size_t block) {
                        return keeps_formulas && has_formula(block);
                      }));
    if (keeps_formulas) found.splits = splits_of(cut, formal, has_table);
    if (formal.empty() || formal == before) continue;
    doubt_retractions(cut, 0, doubts);
    for (Reading<RewrittenText>& reading : found.fallbacks.emplace_back(piece_of_lines(formal)))
      reading.doubts.insert(reading.doubts.end(), doubts.begin(), doubts.end());
  }
  found.is_all_words = formal.empty();
  if (Excerpt only = formal.empty() ? only_formula(cut) : Excerpt{}; !only.empty())
    found.fallbacks.push_back(std::move(only));
  const auto is_worded_cell = [&](Span cell) {
    return has_word(cut.document.shown(cell), cut.alphabet, 4);
  };
  found.waits_if_unread = formal.size() + 1 < lines.size() ||
                          std::any_of(cut.document.blocks.begin(), cut.document.blocks.end(),
                                      [&](const Document::Block& block) {
                                        return std::count_if(block.cells.begin(), block.cells.end(),
                                                             is_worded_cell) > 2;
                                      });
  if (has_picture(cut))
    found.doubts.push_back({"The picture may hold a part of the answer.", {}, true});
  return found;
}

}  // namespace myhill
