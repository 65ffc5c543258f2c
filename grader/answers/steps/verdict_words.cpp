#include "grader/answers/steps/verdict_words.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::string_view negations = "not no non never none isnt arent doesnt dont cannot cant";

// The last of the words that takes a side counts, as in "q2 does not accept, so it is rejected".
std::optional<bool> side_taken(const std::vector<std::string>& words, std::string_view yes,
                               std::string_view no) {
  std::optional<bool> side;
  bool negated = false;
  for (const std::string& word : words) {
    if (is_listed(word, yes) || is_listed(word, no)) {
      side = is_listed(word, yes) != negated;
      negated = false;
    } else if (is_listed(word, "so hence thus therefore and because since but stop")) {
      negated = false;
    } else {
      negated ^= is_listed(word, negations);
    }
  }
  return side;
}

}  // namespace

std::optional<bool> says_accepted(std::string_view text) {
  std::string spelt = replace_all(replace_all(text, "∉", " not in "), "∈", " in ");
  for (const std::string_view sign : {",", ".", ";", ":"})
    spelt = replace_all(spelt, sign, " stop ");
  std::vector<std::string> words = words_of(spelt);
  // "in L" and "in the language" say it as "accepted" does.
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::size_t next = i + 1 < words.size() && words[i + 1] == "the" ? i + 2 : i + 1;
    if (words[i] == "in" && (next >= words.size() || is_listed(words[next], "l language stop")))
      words[i] = "accepted";
    if (words[i] == "in" && words[next] == "f") words[i] = "accepting";
  }
  const auto of_word =
      side_taken(words, "accept accepts accepted member members match matches matched",
                 "reject rejects rejected out outside nonmember nonmembers");
  return of_word ? of_word : side_taken(words, "accepting final", "rejecting");
}

std::optional<YesOrNo> says_true(std::string_view clause) {
  constexpr std::string_view yes = "true yes holds hold valid correct right equal equivalent";
  constexpr std::string_view no = "false invalid incorrect wrong fails unequal";
  constexpr std::string_view plain =
      "the this that it its is are a an does do law identity equation equality statement claim "
      "answer "
      "they two both sides side expressions languages always in general so hence thus therefore i "
      "think "
      "say actually wait indeed clearly";
  std::vector<std::string> words = words_of(clause);
  if (words.size() == 1 && is_listed(words[0], "t f no nope"))
    return YesOrNo{words[0] == "t", true};
  // A reason may follow, and so may "for all R".
  auto end = std::find_if(words.begin(), words.end(), [](const std::string& word) {
    return is_listed(word, "because since as by take let consider counterexample eg for");
  });
  const bool qualified =
      end != words.end() && *end == "for" &&
      (end + 1 == words.end() || !is_listed(end[1], "all any every example instance"));
  words.erase(end, words.end());
  if (!words.empty() && words[0] == "no") words[0] = "false";
  std::optional<bool> side = side_taken(words, yes, no);
  if (!side && any_listed(words, "is its not") && !words.empty())
    side = is_listed(words.back(), "law identity") ? side_taken(words, "law identity", "") : side;
  if (!side) return std::nullopt;
  const bool only_plain = std::all_of(words.begin(), words.end(), [&](const std::string& word) {
    return is_listed(word, plain) || is_listed(word, yes) || is_listed(word, no) ||
           is_listed(word, negations);
  });
  return YesOrNo{*side, only_plain && (!qualified || !*side)};
}

}  // namespace myhill
