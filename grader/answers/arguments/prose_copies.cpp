#include "grader/answers/arguments/prose_copies.hpp"

#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::string_view pumps = "pump pumping pumped pumps";
constexpr std::string_view repeating_words = "repeat repeating repeated";

// A verb with one of `others` after it, or, without others, with y as its object.
std::optional<std::size_t> find_phrase(const ProofText& text, const std::string& y,
                                       std::string_view verbs, std::string_view others = "") {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_done_to_y =
        others.empty() && text[text.next_formula(at, 2).value_or(text.size())].text == y;
    if (text[at].is_word_of(verbs) &&
        (is_done_to_y || text.precedes(at, 2, others) ||
         (text[at + 1].is_formula() && text.precedes(at + 1, 1, others))))
      return at;
  }
  return std::nullopt;
}

std::optional<std::string> number_in(const ProofToken& token, const std::string& y) {
  const std::vector<std::string_view> names = split("zero one two three four five six", ' ');
  for (std::size_t value = 0; value < names.size(); ++value) {
    if (token.is_word_of(names[value])) return std::to_string(value);
  }
  if (!token.is_formula() || !token.signs.empty() || token.text == y) return std::nullopt;
  // In "pump y p+1 times" the two run together.
  return token.text.starts_with(y + " ") ? token.text.substr(y.size() + 1) : token.text;
}

// "three times", "two more copies".
bool find_number_of_times(const ProofText& text, const std::string& y, ProseFields& fields) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_extra = text[at + 1].is_word_of("more extra additional further");
    const std::optional<std::string> number = number_in(text[at], y);
    if (!number || !text[at + (is_extra ? 2 : 1)].is_word_of("times copies copy")) continue;
    const bool adds = is_extra || text.follows(at, 2, "add adding insert inserting");
    if (!adds && !text.sentence_says(at, pumps) && !text.sentence_says(at, repeating_words) &&
        !text.follows(at, 1, "take taking with"))
      continue;
    const std::string one_more = *number + "+1";
    if (adds || !text.sentence_says(at, pumps) || *number == "0") {
      fields.add("i", adds ? one_more : *number, text[at]);
      return true;
    }
    // Writers differ on whether the first copy counts.
    fields.add("i", *number + ", " + one_more, text[at]);
    return true;
  }
  return false;
}

}  // namespace

bool find_copies_in_words(const ProofText& text, const std::string& y, ProseFields& fields) {
  if (find_number_of_times(text, y, fields)) return true;
  std::optional<std::size_t> down = find_phrase(text, y, pumps, "down out");
  if (!down)
    down = find_phrase(text, y, "remove removing delete deleting drop dropping omit omitting");
  std::optional<std::size_t> up = find_phrase(text, y, pumps, "up once twice");
  if (!up) up = find_phrase(text, y, "repeat repeating double doubling duplicate duplicating");
  if (!down && !up) return false;
  if (up)
    add_doubt(fields.doubts,
              {"The number of copies is not given, and was taken to be 2.", text[*up].span, true});
  fields.add("i", !up ? "0" : down ? "0, 2" : "2", text[down.value_or(up.value_or(0))]);
  return true;
}

bool speaks_of_pumping_piece(const ProofText& text, const std::string& y) {
  return find_phrase(text, y, pumps) ||
         find_phrase(text, y, "pumping pumped pump", "gives yields changes adds produces it the");
}

}  // namespace myhill
