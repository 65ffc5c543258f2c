#include "grader/intake/register/file_caveats.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/outline/name_words.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// A form's link to an upload, a shortcut, or Git's pointer to a large file.
bool is_a_link(const InputFile& file, std::string_view text) {
  constexpr std::size_t longest = 2000;
  if (text.size() > longest) return false;
  // A proof's sentence may end in "www."
  const std::size_t web = text.find("www.");
  const bool has_address =
      web != std::string_view::npos && web + 4 < text.size() && is_letter(text[web + 4]);
  return (has_address || has(text, "://") || file.name().ends_with(".gdoc")) &&
         !has(text, "<structure");
}

}  // namespace

std::string with_small_letters(std::string_view text, const Alphabet& alphabet, Capitals where) {
  std::set<std::string_view> names;
  const std::vector<NameWord> words = name_words(text.substr(0, 100'000));
  for (const NameWord& word : words) names.insert(text_in(text, word.place));
  std::string typed(text);
  for (const NameWord& word : words) {
    const std::size_t at = word.place.begin;
    const std::string_view before = text.substr(0, text.substr(0, at).find_last_not_of(' ') + 1);
    const bool opens = before.empty() || before.back() == '\n' ||
                       (before.size() < at && holds(std::string_view("|.)"), before.back()));
    const std::string small = lower(text_in(text, word.place));
    const bool is_changed = !alphabet.word(text_in(text, word.place)) &&
                            small.size() == word.place.end - at && is_ascii(small) &&
                            (alphabet.word(small) || (small.size() <= 4 && names.contains(small)));
    if (is_changed && (opens || where == Capitals::anywhere))
      typed.replace(at, small.size(), small);
  }
  return typed;
}

void add_caveats_of(const InputFile& file, const Exercise& exercise, Answer& answer) {
  if (answer.problem) return;
  if (is_a_link(file, answer.text)) {
    answer.own_caveats().if_unreadable = "It seems to be a link, and links are not followed.";
    answer.may_hold_more = true;
  }
  // One class may hold files in several encodings.
  if (file.is_in_named_encoding && !is_ascii(answer.text)) {
    answer.own_caveats().if_unreadable =
        fmt::format("{} was read as {}, as --encoding says, and may be in another encoding.",
                    file.shown, named_encoding());
    answer.may_hold_more = true;
  }
  if (!file.encoding_fault.empty()) {
    answer.doubt({fmt::format("In {}, {}", file.shown, file.encoding_fault)});
    // A heading may be among what did not decode.
    answer.may_hold_more |= has(answer.text, undecoded_mark) && has(trim(answer.text), "\n");
  }
  if (file.document && (has(answer.text, picture_mark) || has(answer.text, unread_mark)))
    answer.digest = file.document->whole.digest;
  const std::string_view read = answer.document ? answer.document->text.text() : answer.text;
  if (file.is_converted && (has(read, picture_mark) || has(read, unread_mark)))
    answer.doubt({fmt::format(
        "{} has a picture, or something else that only a person can read, in this answer.",
        file.shown)});
  const auto is_computed = [](char16_t style) { return (style & Page::computed) != 0; };
  if (answer.document && !file.tables.empty() && !exercise.traits.is_number && !has(read, " | ") &&
      std::any_of(file.styles.begin(), file.styles.end(), is_computed) &&
      read.find_first_of("*+|(") == std::string_view::npos)
    answer.doubt(
        {"The workbook holds this answer as a number or a formula, so it may not be what was "
         "typed.",
         {},
         true});
  if (!file.is_from_a_word_processor) return;
  if (std::string typed = with_small_letters(read, exercise.alphabet, Capitals::at_openings);
      typed != read)
    answer.own_caveats().unless_right = {std::move(typed),
                                         "without the capitals that a word processor adds"};
}

}  // namespace myhill
