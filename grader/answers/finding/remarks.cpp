#include "grader/answers/finding/remarks.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr std::size_t longest_remark = 1000;
constexpr Text openers =
    "this that it its thats these so hence thus therefore because since which as i im we here note "
    "hope hopefully thanks thank cheers regards done qed explanation reason reasoning idea "
    "intuitively intuition basically any each contradiction clearly first now please sorry";
constexpr Text subjects =
    "regex regular expression automaton dfa nfa machine language idea answer table first last "
    "second "
    "star state states proof construction result solution run set pumped string word part";

bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }

// Words and numbers only, as in a name, a title or a sentence in another language.
bool is_only_words(Text line, const Alphabet& alphabet) {
  const std::u32string codes = characters(line);
  const std::vector<std::string> words = words_of(line);
  return std::all_of(codes.begin(), codes.end(),
                     [](char32_t c) {
                       return is_alphanumeric(c) || is_space(c) ||
                              holds(std::u32string_view(U",.-–—'’()#@/!"), c);
                     }) &&
         !words.empty() && character_count(words[0]) > 1 &&
         std::any_of(words.begin(), words.end(), [&](const std::string& word) {
           return word.size() > 2 && !alphabet.word(word);
         });
}

// "s001", "Homework 3". Its words come up nowhere in the answer, so it is not a row.
bool is_title(Text line, Text answer, const Alphabet& alphabet) {
  if (line.size() > 120 || !is_only_words(line, alphabet)) return false;
  const std::vector<std::string> known = words_of(answer);
  const std::vector<std::string> words = words_of(line);
  return std::none_of(words.begin(), words.end(), [&](const std::string& word) {
    return !is_digit(word[0]) && holds(known, word);
  });
}

bool is_sentence(Text text, const Alphabet& alphabet) {
  return is_prose(text, alphabet) || (is_capital(text[0]) && text.ends_with('.') &&
                                      has(text, " ") && is_only_words(text, alphabet));
}

bool opens_like_a_remark(Text sentence) {
  const std::vector<std::string> words = words_of(sentence);
  if (words.empty()) return false;
  return is_listed(words[0], openers) || is_listed(words[0], subjects) ||
         (words.size() > 1 && is_listed(words[0], "the my our") && is_listed(words[1], subjects));
}

// Whether a remark can begin at line[at], which follows a space.
bool is_break(Text line, std::size_t at, const Alphabet& alphabet) {
  const Text before = trim(line.substr(0, at));
  const Text after = line.substr(at);
  if (before.empty()) return false;
  if (after[0] == '(') return after.ends_with(')') || after.ends_with(").");
  if (after.starts_with("- ") || after.starts_with("-- ") || after.starts_with("— ") ||
      after.starts_with("– ") || after.starts_with("<- "))
    return true;
  const std::string word = loose_name(after.substr(0, after.find(' ')));
  if (is_capital(after[0]))
    return before.ends_with('.') || before.ends_with('!') || line[at - 2] == ' ' ||
           is_listed(word, "this thanks");
  return is_listed(word, "because since which") ||
         (before.ends_with(',') && is_listed(word, "so as ie")) ||
         (is_listed(word, "or plus") && !is_prose(before, alphabet));
}

}  // namespace

std::optional<Remark> opening_remark(std::string_view text, const Alphabet& alphabet) {
  const Text line = trim(text.substr(0, text.find(has(text, "\n") ? "\n" : "   ")));
  if (line.empty() || line.size() > longest_remark) return std::nullopt;
  // The answer may follow on the same line.
  for (const Text sign : {": ", " is ", " be "}) {
    const std::size_t at = line.rfind(sign);
    if (at == Text::npos) continue;
    const Text lead = line.substr(0, at + sign.size() - 1);
    if (is_prose(lead.substr(0, lead.size() - (sign == ": " ? 1 : 0)), alphabet) &&
        !is_only_words(line.substr(lead.size()), alphabet) &&
        !is_prose(line.substr(lead.size()), alphabet) &&
        (line.size() == text.size() ||
         any_listed(words_of(lead), "answer regex expression solution")))
      return Remark{lead, false};
  }
  const Text bare = line.ends_with(':') ? line.substr(0, line.size() - 1) : line;
  if (line.size() < text.size() && !bare.empty() &&
      (is_sentence(bare, alphabet) || is_title(bare, text.substr(line.size()), alphabet)))
    return Remark{line, false};
  return std::nullopt;
}

std::optional<Remark> closing_remark(std::string_view text, const Alphabet& alphabet) {
  const Text line = trim(text.substr(text.rfind('\n') + 1));
  const std::size_t earliest = line.size() - std::min(line.size(), longest_remark);
  for (std::size_t at = line.size(); at-- > std::max<std::size_t>(earliest, 2);) {
    if (line[at - 1] == ' ' && line[at] != ' ' && is_break(line, at, alphabet) &&
        is_sentence(line.substr(at), alphabet))
      return Remark{line.substr(at), true};
  }
  if (!line.empty() && line.size() < text.size() && earliest == 0 && is_sentence(line, alphabet))
    return Remark{line, true};
  return std::nullopt;
}

std::optional<Doubt> doubt_about(const Remark& remark, std::string_view answer,
                                 const Alphabet& alphabet) {
  const Text text = remark.text;
  Doubt doubt{
      fmt::format("{} may change the answer, and was not taken into account.", quote(text))};
  if (remark.closes ? amends(text, answer, alphabet) || !is_prose(text, alphabet)
                    : adds_notation(text, answer, alphabet))
    return doubt;
  const std::size_t colon = text.find(": ");
  const std::vector<std::string> words = words_of(text);
  const bool harmless =
      remark.closes ? opens_like_a_remark(text) &&
                          (colon == Text::npos || is_prose(text.substr(colon + 1), alphabet))
                    : !any_listed(words, "complement reverse reversed except minus swap swapped");
  const bool may_mark_states =
      any_listed(words, "state states") && any_listed(words, words_for_accepting);
  doubt.unless_correct = true;
  return harmless && !may_mark_states ? std::nullopt : std::optional(doubt);
}

}  // namespace myhill
