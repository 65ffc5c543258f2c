#include "core/automata/inclusion_proof.hpp"
#include "core/automata/length_search.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/small_dfa.hpp"
#include "core/notation/regex_reader.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

Nfa automaton_for(const std::string& regex) { return to_nfa(read_regex(regex, ab), 2); }

Nfa equal_around(const std::string& gap) {
  return automaton_for("(a|b)*(a" + gap + "a|b" + gap + "b)(a|b)*");
}

}  // namespace

TEST_CASE("both shortcuts say what the oracle says of random automata") {
  Random random(3);
  int included = 0;
  for (int round = 0; round < 4000; ++round) {
    const Nfa smaller = round % 4 < 2 ? random.nfa(1 + random.below(7), true)
                                      : automaton_for(random.tree(14).text() + "|ab");
    const Nfa larger =
        round % 2 == 0 ? random.nfa(1 + random.below(7), true) : random.slipped(smaller, false);
    const std::optional<Word> expected = oracle_difference(smaller, larger).missing.word;
    INFO("round " << round);
    Budget budget(20'000'000);
    REQUIRE(is_included(smaller, larger, budget) == !expected);
    if (expected) {
      REQUIRE(first_word_by_length(smaller, larger, budget) == *expected);
    } else {
      Budget little(2000);
      REQUIRE_THROWS_AS(first_word_by_length(smaller, larger, little), LimitReached);
      ++included;
    }
  }
  CHECK(included > 500);
  CHECK(included < 3500);
}

TEST_CASE("useful states are the same with and without a product") {
  Random random(9);
  for (int round = 0; round < 3000; ++round) {
    const Nfa nfa = random.nfa(1 + random.below(9), true);
    const Nfa language = random.nfa(1 + random.below(5), true);
    Budget budget;
    REQUIRE(small_states_useful_for(nfa, minimal_dfa(language, budget)) ==
            states_useful_for(nfa, language, budget));
  }
}

TEST_CASE("a language whose DFA is huge in both directions is decided within the default limit") {
  const Target target(equal_around("(a|b)^40"));
  Budget budget(Limits{}.work);
  CHECK(compare(target, equal_around("(aa|ab|ba|bb)^20"), budget).equal());
  Budget second(Limits{}.work);
  const Difference found = compare(target, equal_around("(aa|ab|ba|bb)^19"), second);
  CHECK(found.extra.word == ab.word(std::string(40, 'a')));
}

TEST_CASE("a complement that is small only backwards has just the other words") {
  const Nfa nfa = automaton_for("(a|b)*a(a|b)^30");
  Budget budget(Limits{}.work);
  const Nfa opposite = complement(nfa, budget);
  Random random(4);
  for (int round = 0; round < 300; ++round) {
    Word word(random.below(50));
    for (Symbol& symbol : word) symbol = static_cast<Symbol>(random.below(2));
    REQUIRE(oracle_accepts(opposite, word) != oracle_accepts(nfa, word));
  }
}

TEST_CASE("a long row of optional factors has the language of its factors in turn") {
  const std::vector<std::string> factors = {"a?",    "b?",     "(a|b|ε)", "(ab)?",
                                            "(ε|b)", "(ba*)?", "(a|bb)?", "(∅|ε)"};
  Random random(5);
  int decided_stars = 0;
  for (int round = 0; round < 24; ++round) {
    std::string text = random.tree(3).text();
    Nfa expected = automaton_for(text);
    const std::vector<std::string> used = {random.pick(factors), random.pick(factors),
                                           random.pick(factors)};
    for (int i = 0; i < 70; ++i) {
      const std::string factor = random.pick(used);
      text += factor;
      expected = concatenate(expected, automaton_for(factor));
    }
    INFO(text);
    Budget budget;
    REQUIRE(compare(expected, automaton_for(text), budget).equal());
    // Some of these stars are too hard for the limit.
    const Difference starred = compare(star(expected), automaton_for("(" + text + ")*"), budget);
    REQUIRE_FALSE(starred.differs());
    decided_stars += static_cast<int>(starred.decided());
  }
  CHECK(decided_stars >= 20);
}

}  // namespace myhill::test
