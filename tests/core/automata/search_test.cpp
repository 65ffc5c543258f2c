#include "core/automata/antichain_search.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/product_search.hpp"
#include "core/notation/regex_reader.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

Nfa nfa_of(const std::string& regex) { return to_nfa(read_regex(regex, ab), 2); }

// Too many states for one machine word, which selects the other representation of subsets.
Nfa padded(Nfa nfa) {
  nfa.accepting.resize(nfa.size() + 64);
  return nfa;
}

// Every engine's answer to the same question.
std::vector<Difference> by_every_engine(const Nfa& target, const Nfa& answer) {
  Budget budget;
  std::vector<Difference> found(5);
  const Dfa table = minimal_dfa(target, budget);
  search_product(table, answer, found[0], budget);
  search_product(table, padded(answer), found[1], budget);
  search_product(target, answer, found[2], budget);
  search_product(target, padded(answer), found[3], budget);
  search_antichains(target, answer, found[4], budget);
  found.push_back(compare(Target(target), answer, budget));
  return found;
}

struct Sample {
  Sample(Tree source, const std::vector<std::string>& words)
      : tree(std::move(source)), nfa(nfa_of(tree.text())) {
    for (const std::string& word : words) matched.push_back(tree.matches(word));
  }
  Tree tree;
  Nfa nfa;
  std::vector<bool> matched;
};

// Past the words tried, a witness can only be checked for being one.
bool is_first_witness(const Witness& witness, const Sample& in, const Sample& out,
                      const std::vector<std::string>& words) {
  if (!witness.decided) return false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (in.matched[i] && !out.matched[i]) return witness.word == ab.word(words[i]);
  }
  return !witness.word ||
         (in.tree.matches(ab.spell(*witness.word)) && !out.tree.matches(ab.spell(*witness.word)));
}

void require_agreement(const Sample& target, const Sample& answer,
                       const std::vector<std::string>& words) {
  for (const Difference& found : by_every_engine(target.nfa, answer.nfa)) {
    if (is_first_witness(found.missing, target, answer, words) &&
        is_first_witness(found.extra, answer, target, words))
      continue;
    FAIL(target.tree.text() << " against " << answer.tree.text());
  }
}

}  // namespace

TEST_CASE(
    "every regex of up to five nodes is compared with those of up to two as the matcher says") {
  const std::vector<std::string> words = words_up_to(6);
  std::vector<Sample> samples;
  for (int size = 1; size <= 5; ++size) {
    for (Tree& tree : all_trees(size)) samples.emplace_back(std::move(tree), words);
  }
  REQUIRE(samples.size() == 4 + 12 + 68 + 396 + 2564);
  for (const Sample& answer : samples) {
    for (std::size_t i = 0; i < 16; ++i) require_agreement(samples[i], answer, words);
    require_agreement(answer, answer, words);
  }
}

TEST_CASE("random regexes are compared as the matcher says") {
  const std::vector<std::string> words = words_up_to(7);
  Random random(1);
  int equal = 0;
  for (int round = 0; round < 400; ++round) {
    const Sample target(random.tree(12), words);
    const Sample answer(round % 2 == 0 ? random.tree(12) : Tree{'|', {target.tree, random.tree(3)}},
                        words);
    require_agreement(target, answer, words);
    equal += target.matched == answer.matched ? 1 : 0;
  }
  CHECK(equal > 10);
}

TEST_CASE("every engine gives the oracle's two counterexamples on random automata") {
  Random random(2);
  for (int round = 0; round < 3000; ++round) {
    const Nfa target = random.nfa(1 + random.below(7), true);
    Nfa answer = round % 2 == 0 ? random.nfa(1 + random.below(7), true) : target;
    answer.edges.back().to = random.below(answer.size());
    const Difference expected = oracle_difference(target, answer);
    INFO("round " << round);
    for (const Difference& found : by_every_engine(target, answer)) REQUIRE(found == expected);
  }
}

TEST_CASE("languages of 2^40 states are decided, with first counterexamples") {
  Budget budget(5'000'000);
  const Target target(nfa_of("(a|b)*a(a|b)^40"));
  CHECK(compare(target, nfa_of("(a*b*)*a(a|b)^40"), budget).equal());
  const Difference difference = compare(target, nfa_of("(a*b*)*a(a|b)^39"), budget);
  CHECK(difference.extra.word == ab.word(std::string(40, 'a')));
  CHECK(difference.missing.word == ab.word("ab" + std::string(39, 'a')));
}

TEST_CASE("a spent budget leaves directions undecided, and never wrong") {
  const Nfa target = nfa_of("(a|b)*a(a|b)^6");
  const Nfa answer = nfa_of("(a|b)*a(a|b)^6|b");
  const Difference expected = oracle_difference(target, answer);
  int half_decided = 0;
  for (std::uint64_t steps = 1; steps < 100'000; steps += 1 + steps / 4) {
    Budget budget(steps);
    const Difference found = compare(target, answer, budget);
    CHECK(found.missing == (found.missing.decided ? expected.missing : Witness{}));
    CHECK(found.extra == (found.extra.decided ? expected.extra : Witness{}));
    half_decided += found.extra.decided && !found.missing.decided ? 1 : 0;
  }
  CHECK(half_decided > 0);
}

}  // namespace myhill::test
