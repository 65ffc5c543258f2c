#include "core/automata/operations.hpp"

#include <rapidcheck.h>

#include "core/automata/properties.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

bool in(const Nfa& nfa, const std::string& word) { return oracle_accepts(nfa, *ab.word(word)); }

bool in_star(const Nfa& nfa, const std::string& word) {
  for (std::size_t cut = 1; cut <= word.size(); ++cut) {
    if (in(nfa, word.substr(0, cut)) && in_star(nfa, word.substr(cut))) return true;
  }
  return word.empty();
}

// Runs a RapidCheck property from a fixed seed.
template <class Property>
bool holds_always(Property property) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 300;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  UNSCOPED_INFO(message.str());
  return result.template is<rc::detail::SuccessResult>();
}

}  // namespace

TEST_CASE("closure operations accept what their definitions say") {
  Random random(3);
  Budget budget;
  for (int round = 0; round < 60; ++round) {
    const Nfa a = random.nfa(4, true);
    const Nfa b = random.nfa(4, true);
    const std::array results{
        unite(a, b), intersect(a, b, budget), complement(a, budget), reverse(a),
        star(a),     concatenate(a, b)};
    for (const std::string& word : words_up_to(5)) {
      bool splits = false;
      for (std::size_t cut = 0; cut <= word.size(); ++cut)
        splits |= in(a, word.substr(0, cut)) && in(b, word.substr(cut));
      const std::array expected{
          in(a, word) || in(b, word),          in(a, word) && in(b, word), !in(a, word),
          in(a, {word.rbegin(), word.rend()}), in_star(a, word),           splits};
      for (std::size_t i = 0; i < results.size(); ++i) REQUIRE(in(results[i], word) == expected[i]);
    }
  }
}

TEST_CASE("a minimal DFA keeps the language, and no two of its states agree") {
  Random random(4);
  Budget budget;
  for (int round = 0; round < 300; ++round) {
    const Nfa nfa = round % 2 == 0 ? random.nfa(5, true) : random.dfa(9);
    Nfa one = minimal_dfa(nfa, budget).to_nfa();
    REQUIRE(oracle_difference(nfa, one).equal());
    Nfa other = one;
    for (one.starts[0] = 0; one.starts[0] < one.size(); ++one.starts[0]) {
      for (other.starts[0] = 0; other.starts[0] < one.starts[0]; ++other.starts[0])
        REQUIRE(oracle_difference(one, other).differs());
    }
  }
}

TEST_CASE("counting properties agree with counting") {
  CHECK(holds_always([] {
    const auto small = [](std::uint32_t from, std::uint32_t to) {
      return *rc::gen::resize(100, rc::gen::inRange(from, to));
    };
    CountRule rule{small(0, 3), std::nullopt, small(1, 4)};
    rule.remainder = small(0, rule.modulus);
    if (small(0, 2) == 0) rule.max = rule.min + small(0, 6);
    const auto allowed = [&](std::uint64_t n) {
      return n >= rule.min && n <= rule.max.value_or(99999) && n % rule.modulus == rule.remainder;
    };
    const std::string part = words_up_to(3)[small(1, 15)];
    const std::size_t position = small(1, 4);
    Budget budget;
    const std::array built{length_is(2, rule, budget),
                           occurrences_are(2, *ab.word(part), rule, budget),
                           number_is({0, 1}, 2, rule, budget),
                           symbol_at(2, -static_cast<std::int64_t>(position), 1, budget)};
    for (const std::string& word : words_up_to(6)) {
      std::uint64_t occurrences = 0;
      std::uint64_t value = 0;
      for (std::size_t at = 0; at < word.size(); ++at) {
        occurrences += word.compare(at, part.size(), part) == 0 ? 1 : 0;
        value = 2 * value + (word[at] == 'b' ? 1 : 0);
      }
      const std::array expected{allowed(word.size()), allowed(occurrences), allowed(value),
                                word.size() >= position && word[word.size() - position] == 'b'};
      for (std::size_t i = 0; i < built.size(); ++i) RC_ASSERT(in(built[i], word) == expected[i]);
    }
  }));
}

}  // namespace myhill::test
