#include "core/notation/plain_regex.hpp"

#include <fmt/format.h>

#include "core/automata/product_search.hpp"
#include "core/support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

std::string scribble(const std::string& symbols, Random& random) {
  const std::string signs = symbols + symbols + "(()))||**?+";
  std::string text(1 + random.below(12), ' ');
  for (char& sign : text) sign = random.pick(signs);
  return text;
}

// A grade must not depend on which of the two ways the text took.
bool is_graded_as_in_full(const Exercise& exercise, const std::string& text) {
  const Result quick = grade_answer(exercise, text);
  const Result full = grade_answer(exercise, text + " ");
  return quick.verdict == full.verdict && texts(quick) == texts(full);
}

}  // namespace

TEST_CASE("whatever the short cut reads, the full reader reads alike and without doubt") {
  Random random(7);
  int taken = 0;
  // Some of these letters could spell ε, ∪ or a label.
  for (const std::string symbols : {"ab", "01", "012", "eps", "uor", "ael", "x0", "nul"}) {
    const Alphabet alphabet(symbols);
    for (const Plus plus : {Plus::automatic, Plus::always_union, Plus::always_repeat}) {
      const PlainRegexReader reader(alphabet, plus, {});
      for (int round = 0; round < 6000; ++round) {
        const std::string text = scribble(symbols, random);
        PositionNfa positions;
        if (!reader.read(text, positions)) continue;
        ++taken;
        INFO(text << " over " << symbols);
        const RegexText full(text, alphabet, plus);
        REQUIRE(
            (full.plain() != has(text, "+") && !full.doubtful() && full.readings().size() == 1));
        Regex tree;
        REQUIRE(reader.read(text, tree));
        REQUIRE(to_text(tree, alphabet) == to_text(full.regex(), alphabet));
        REQUIRE(to_text(read_regex(reader.with_plus_as_union(text), alphabet, plus), alphabet) ==
                to_text(full.with_other_plus().value_or(tree), alphabet));
        REQUIRE((full.doubts().empty() && full.cautions().empty()));
        Budget budget;
        Difference found;
        search_product(minimal_dfa(to_nfa(full.regex(), alphabet.size()), budget), positions, found,
                       budget);
        REQUIRE(found.equal());
      }
    }
  }
  CHECK(taken > 10'000);
}

TEST_CASE("plain regexes get the results that they would get in full") {
  Random random(8);
  for (const std::string symbols : {"ab", "01", "eps", "nor", "abcdefghijklmnop"}) {
    for (const std::string feedback : {"verdict", "counterexample", "hint"}) {
      const auto exercise =
          exercise_for(fmt::format("{{regex: '({}|{})*'}}", symbols[0], symbols[1]),
                       fmt::format("kind: regex, plus: repeat, alphabet: '{}', feedback: {}",
                                   symbols, feedback));
      for (int round = 0; round < 600; ++round) {
        const std::string text = scribble(symbols, random);
        INFO(text << " over " << symbols);
        REQUIRE(is_graded_as_in_full(*exercise, text));
      }
    }
  }
}

TEST_CASE("the short cut declines what does not fit a machine word") {
  const PlainRegexReader reader(ab, Plus::automatic, {});
  PositionNfa positions;
  CHECK(reader.read(std::string(63, 'a'), positions));
  CHECK_FALSE(reader.read(std::string(64, 'a'), positions));
  CHECK(reader.read(std::string(32, '(') + "a" + std::string(32, ')'), positions));
  CHECK_FALSE(reader.read(std::string(33, '(') + "a" + std::string(33, ')'), positions));
}

}  // namespace myhill::test
