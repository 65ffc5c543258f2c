#include "grader/answers/arguments/regular_or_not.hpp"

#include <algorithm>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/answers/arguments/proof_text.hpp"

namespace myhill {
namespace {

// Skips spaces and punctuation, and takes the letters that follow.
std::string take_word(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n.,:;!-'$*"), text.size()));
  const auto size = static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_letter) -
                                             text.begin());
  std::string word = lower(text.substr(0, size));
  text.remove_prefix(size);
  return word;
}

// The space before a table's header, and the arrow of its first row, are not punctuation.
void skip_punctuation(std::string_view& text) {
  consume(text, "**");
  text.remove_prefix(std::min(text.find_first_not_of(" .,:;!"), text.size()));
  for (const std::string_view mark : {"**", "- ", "— ", "\r", "\n"}) consume(text, mark);
}

}  // namespace

std::optional<bool> take_regular_or_not(std::string_view& answer) {
  std::optional<bool> claim;
  bool denied = false;
  for (std::string_view rest = answer;;) {
    const std::string word = take_word(rest);
    const bool is_answer = (word == "yes" || word == "no") &&
                           (rest.empty() || holds(std::string_view(".,:;!\r\n"), rest[0]));
    denied |= is_listed(word, "not non isn nonregular irregular");
    if (is_answer || is_listed(word, "regular nonregular irregular")) {
      if (word == "regular" && trim(rest).starts_with("expression")) break;
      claim = is_answer ? word == "yes" : !denied;
      answer = rest;
      if (!is_answer) break;
    } else if (!is_listed(word, "answer claim the this language l it is s isn t not non i think")) {
      break;
    }
  }
  if (!claim) return std::nullopt;
  std::string_view rest = answer;
  if (const std::string word = take_word(rest); is_listed(word, "because since as true false")) {
    if (word == "false") claim = !*claim;
    answer = rest;
  }
  skip_punctuation(answer);
  return claim;
}

std::optional<QuotedRegex> find_quoted_regex(std::string_view answer, const Alphabet& alphabet) {
  constexpr std::string_view linking_words =
      "yes regular because since as so hence therefore thus it it's is the this language just "
      "simply exactly same equal equals to described given generated denoted matched by a "
      "expression regex matches describes for of has can be written and which";
  if (!has(answer, "*")) return std::nullopt;
  const ProofText text(answer, alphabet);
  if (text.words() < 2 || !text.says("regular yes") ||
      text.says("not no isn't nonregular non-regular"))
    return std::nullopt;
  std::optional<std::string_view> found;
  bool has_other_remarks = false;
  for (const ProofToken& token : text) {
    if (!token.is_formula()) {
      has_other_remarks |= token.is == ProofToken::Is::word && !token.is_word_of(linking_words);
      continue;
    }
    if (!has(token.text, "*") || is_set_text(token.sides.back())) {
      has_other_remarks |= token.text != "L";
      continue;
    }
    if (found) return std::nullopt;
    const std::string_view formula = text_in(answer, token.span);
    // A star on a line without words may mark a state.
    const auto shares_line = [&](const ProofToken& word) {
      const auto [from, to] = std::minmax(word.span.begin, token.span.begin);
      return word.is == ProofToken::Is::word && !has(answer.substr(from, to - from), "\n");
    };
    if (std::none_of(text.begin(), text.end(), shares_line)) return std::nullopt;
    found = token.signs.empty() ? formula : trim(formula.substr(formula.rfind('=') + 1));
    has_other_remarks |=
        !token.signs.empty() && token.sides != std::vector<std::string>{"L", token.sides.back()};
  }
  return found ? std::optional(QuotedRegex{*found, has_other_remarks}) : std::nullopt;
}

}  // namespace myhill
