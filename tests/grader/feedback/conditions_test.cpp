#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/feedback/conditions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"

namespace myhill::test {
namespace {

std::string said_of(const std::string& language, const std::string& word,
                    const std::string& symbols = "ab") {
  const auto exercise = exercise_for(
      language, fmt::format("kind: regex, alphabet: '{}', feedback: hint, languages: "
                            "{{short: {{length: {{max: 2}}}}, sorted: {{regex: a*b*}}}}",
                            symbols));
  Budget budget;
  return explain_conditions(*exercise->language.condition, exercise->alphabet.word(word).value(),
                            exercise->alphabet, budget);
}

}  // namespace

TEST_CASE("each property has a phrase for a word that has it, and for one that has not") {
  const std::vector<std::array<const char*, 5>> cases = {
      {"{starts_with: ab}", "aba", R"(starts with "ab")", "b", R"(does not start with "ab")"},
      {"{ends_with: ba}", "ba", R"(ends in "ba")", "b", R"(does not end in "ba")"},
      {"{contains: aa}", "baa", R"(contains "aa")", "b", R"(does not contain "aa")"},
      {"{subsequence: aa}", "aba", R"(contains "aa" as a subsequence)", "b",
       R"(does not contain "aa" as a subsequence)"},
      {"even-as", "aa", "has an even number of a's", "a", "has an odd number of a's"},
      {"odd-length", "a", "has an odd length", "aa", "has an even length"},
      {"{count: {of: a, min: 2}}", "aa", "has at least two a's", "a", "has fewer than two a's"},
      {"{count: {of: a, min: 1}}", "aa", "has at least one a", "b", "has no a's"},
      {"{count: {of: a, is: 0}}", "b", "has no a's", "aa", "has at least one a"},
      {"{count: {of: ab, max: 1}}", "ab", R"(has at most one occurrence of "ab")", "abab",
       R"(has more than one occurrence of "ab")"},
      {"{count: {of: b, is: 2}}", "bb", "has exactly two b's", "b",
       "does not have exactly two b's"},
      {"{length: {min: 2, max: 3}}", "bb", "has from two to three symbols", "b",
       "does not have from two to three symbols"},
      {"{length: {mod: 3, is: 1, min: 2}}", "aaaa",
       "has a length that is one more than a multiple of 3 and at least two", "a",
       "does not have a length that is one more than a multiple of 3 and at least two"},
      {"{symbol_at: {position: -1, is: a}}", "ba", R"(ends in "a")", "ab",
       R"(does not end in "a")"},
      {"{symbol_at: {position: -2, is: a}}", "ab", R"(has "a" at position 2 from the end)", "a",
       R"(does not have "a" at position 2 from the end)"},
      {"{symbol_at: {position: 1, mod: 2, is: a}}", "aba",
       R"(has "a" at all of positions 1, 3, 5, …)", "abb",
       R"(does not have "a" at all of positions 1, 3, 5, …)"},
      {"{every_run: {of: a, length: {mod: 2, is: 0}}}", "aab",
       "has only blocks of a's whose length is even", "aaba",
       "has a block of a's whose length is not even"},
      {"{words: [a, bb]}", "bb", "is one of the listed words", "b",
       "is not one of the listed words"},
      {"short", "ab", "has at most two symbols", "aba", "has more than two symbols"},
      {"sorted", "ab", R"(meets the condition "sorted")", "ba",
       R"(breaks the condition "sorted")"}};
  for (const auto& [language, member, if_met, other, if_broken] : cases) {
    for (const char* shape : {"{all: [%]}", "{not: %}"}) {
      const std::string target = replace_all(shape, "%", language);
      CHECK(said_of(target, member) == fmt::format("\"{}\" {}.", member, if_met));
      CHECK(said_of(target, other) == fmt::format("\"{}\" {}.", other, if_broken));
    }
  }
  CHECK(said_of("{all: [{count: {of: 0, min: 2}}, {count: {of: 1, max: 1}}]}", "1", "01") ==
        "\"1\" has at most one 1, but has fewer than two 0's.");
  CHECK(said_of("{not: {count: {of: 0, min: 10}}}", "1", "01") ==
        R"("1" has fewer than 10 occurrences of "0".)");
  CHECK(said_of("{not: binary-multiple-of-3}", "11", "01") ==
        "\"11\" has a value in base 2 that is a multiple of 3.");
}

TEST_CASE("the conditions that decide a word are named, and no key is shown") {
  const std::vector<std::array<const char*, 3>> cases = {
      {"{all: [even-as, {ends_with: ba}]}", "aab",
       R"("aab" has an even number of a's, but does not end in "ba".)"},
      {"{all: [even-as, {ends_with: ba}]}", "aba",
       R"("aba" has an even number of a's and ends in "ba".)"},
      {"{any: [{contains: aa}, {contains: bb}]}", "abb", R"("abb" contains "bb".)"},
      {"{any: [{contains: aa}, {contains: bb}]}", "",
       R"(ε does not contain "aa" and does not contain "bb".)"},
      {"{not: {any: [{contains: aa}, {contains: bb}]}}", "bb",
       R"("bb" does not contain "aa", but contains "bb".)"},
      {"{minus: [{starts_with: a}, short]}", "ab",
       R"("ab" starts with "a", but has at most two symbols.)"},
      {"{xor: [even-as, even-bs]}", "ab",
       R"("ab" has an odd number of a's and has an odd number of b's.)"},
      {"{all: [even-as, {regex: b*}]}", "aa",
       R"("aa" has an even number of a's, but breaks another condition.)"},
      {"{all: [{regex: b*}, even-as]}", "a", R"("a" has an odd number of a's.)"},
      {"{all: [even-as, {regex: b*}]}", "b",
       R"("b" has an even number of a's and meets the other conditions.)"},
      {"{not: {regex: b*}}", "a", ""},
      {"{star: {not: even-as}}", "a", ""},
      {"even-as", "a", ""}};
  for (const auto& [language, word, expected] : cases) CHECK(said_of(language, word) == expected);
}

TEST_CASE("conditions are said beside the word, and only under feedback: hint") {
  const std::string language = "{all: [even-as, {ends_with: ba}]}";
  const std::string plain = R"(Your regex matches "ba", which is not in the language.)";
  const auto first_line = [&](const std::string& level) {
    const auto exercise = exercise_for(language, "kind: regex, alphabet: ab, feedback: " + level);
    return grade_answer(*exercise, "Σ*ba").messages.at(0).text;
  };
  CHECK(first_line("counterexample") == plain);
  CHECK(first_line("hint") == plain + R"( "ba" ends in "ba", but has an odd number of a's.)");
}

}  // namespace myhill::test
