#include "core/diagnosis/word_sieve.hpp"

#include "core/notation/regex_reader.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

// Puts a random operator or symbol in place of the part, over a copy of what was there.
Regex with_part_changed(Regex regex, NodeId part, Random& random) {
  const NodeId root = regex.root;
  const NodeId copy = regex.add(RegexNode(regex.nodes[part]));
  const NodeId symbol = regex.add(RegexOp::symbol, random.below(2));
  const std::vector<RegexNode> changes = {{RegexOp::nothing},
                                          {RegexOp::empty_word},
                                          {RegexOp::any_symbol},
                                          {RegexOp::star, copy},
                                          {RegexOp::plus, copy},
                                          {RegexOp::optional, copy},
                                          {RegexOp::then, copy, symbol},
                                          {RegexOp::either, symbol, copy},
                                          {RegexOp::repeat, copy, 0, 2, 3},
                                          {RegexOp::repeat, copy, 0, 2, unbounded}};
  regex.nodes[part] = random.pick(changes);
  regex.root = root;
  return regex;
}

}  // namespace

TEST_CASE("the sieve admits a changed regex just when its automaton is right on the words") {
  const std::vector<std::string> words = words_up_to(7);
  Random random(6);
  int admitted = 0;
  int ruled_out = 0;
  for (int round = 0; round < 6000; ++round) {
    const Regex original = read_regex(random.tree(10).text(), ab);
    const NodeId part = random.below(original.nodes.size());
    const Regex changed = with_part_changed(original, part, random);
    const Nfa nfa = to_nfa(read_regex(to_text(changed, ab), ab), 2);
    WordSieve sieve(original);
    bool is_right = true;
    for (const std::size_t among : {7UL, 31UL, words.size()}) {
      const Word word = *ab.word(words[random.below(among)]);
      const bool is_misjudged = random.below(4) == 0;
      sieve.add(word, oracle_accepts(nfa, word) != is_misjudged);
      is_right = is_right && !is_misjudged;
    }
    INFO(to_text(original, ab) << " to " << to_text(changed, ab));
    REQUIRE(sieve.admits(changed, part) == is_right);
    REQUIRE((sieve.may_admit_at(part) || !is_right));
    ruled_out += sieve.may_admit_at(part) ? 0 : 1;
    admitted += is_right ? 1 : 0;
  }
  CHECK(admitted > 1000);
  CHECK(ruled_out > 100);
}

}  // namespace myhill::test
