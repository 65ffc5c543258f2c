#include <fmt/format.h>

#include "core/automata/operations.hpp"
#include "core/diagnosis/repair.hpp"
#include "core/support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

Result advised(const std::string& language, const std::string& answer,
               const std::string& kind = "any", const std::string& symbols = "ab") {
  return grade_answer(
      *exercise_for(
          language,
          fmt::format("kind: {}, alphabet: '{}', feedback: hint, scoring: partial", kind, symbols)),
      answer);
}

}  // namespace

TEST_CASE("the usual shapes of a wrong language are recognised") {
  const std::vector<std::array<const char*, 3>> cases = {
      {"a*", "a^+", "only-empty-word"}, {"a*", "Σ*bΣ*", "complement"}, {"abΣ*", "Σ*ba", "reverse"},
      {"a*", "aaa^+", "finitely-many"}, {"Σ*a", "b*a", "too-strict"},  {"b*a", "Σ*a", "too-loose"}};
  for (const auto& [target, answer, code] : cases)
    CHECK(message_with(advised(fmt::format("{{regex: '{}'}}", target), answer), code) != nullptr);
}

TEST_CASE("an answer that takes no word, or every word, is told so") {
  CHECK(has(texts(advised("{regex: Σ*a}", "a∅")), "too strict. It takes no word at all."));
  CHECK(has(texts(advised("{regex: Σ*a}", "(a*b*)*")), "too loose. It takes every word there is."));
}

TEST_CASE("a regex hint points at the slip without giving the fix") {
  const std::vector<std::array<const char*, 4>> cases = {
      {"(ab)*", "ab*", "b*", "how far"},       {"b(aab)*", "baab*", "b*", "how far"},
      {"(a|b)*a", "(a|b*)a", "b*", "how far"}, {"(a|b)a", "a|ba", "a|ba", "how far"},
      {"ab*a", "ab^+a", "b^+", "how often"},   {"ab*a", "aba", "b", "how often"},
      {"a*bb", "a*ba", "a", "this symbol"},    {"ab", "a|b", "a|b", "joined"}};
  for (const auto& [target, answer, place, advice] : cases) {
    const Result result = advised(fmt::format("{{regex: '{}'}}", target), answer);
    INFO(answer << "\n" << texts(result));
    const Message* hint = message_with(result, "repair");
    REQUIRE(hint != nullptr);
    CHECK(std::string_view(answer).substr(hint->span->begin, hint->span->end - hint->span->begin) ==
          place);
    CHECK(has(hint->text, advice));
    CHECK((result.credit >= 0.5 || has(texts(result), "takes no word of the language")));
  }
}

TEST_CASE("hints and credit are given only where the spec asks") {
  const Result plain = grade_answer(*exercise_for("{regex: (ab)*}"), "ab*");
  CHECK((!has(texts(plain), "Hint") && plain.credit == 0));
  const auto exercise =
      exercise_for("{regex: (ab)*}",
                   "kind: regex, alphabet: ab, points: 4, mistakes: [{answer: ab*, credit: 0.25}]");
  CHECK(score_of(grade_answer(*exercise, "a|ab^+"), *exercise) == 1);
}

TEST_CASE("no wrong answer earns more than 90%, and trivial ones earn nothing") {
  CHECK(advised("{regex: 0*}", "ε|0|00|000|0000", "any", "01").credit <= 0.7);
  CHECK(advised("{not: {words: [000]}}", "Σ*", "any", "01").credit == 0);
  CHECK(advised("{words: [a]}", "a b\n->p q -\nq - -").credit == 0);
  CHECK(advised("{starts_with: a}", "aΣ*", "dfa").credit == 0.5);
  Random random(20);
  for (int round = 0; round < 300; ++round) {
    const Result result =
        advised("{regex: '" + random.tree(6).text() + "'}", random.tree(6).text());
    REQUIRE((result.verdict == Verdict::correct ||
             (result.credit <= 0.9 && message_with(result, "partial-credit") != nullptr)));
  }
}

TEST_CASE("unrelated answers earn about nothing") {
  const std::vector<std::pair<const char*, const char*>> languages = {
      {"even-as", "b*(ab*ab*)*"},     {"{ends_with: abb}", "Σ*abb"},
      {"{starts_with: ba}", "baΣ*"},  {"length-multiple-of-3", "(ΣΣΣ)*"},
      {"{contains: bbb}", "Σ*bbbΣ*"}, {"{regex: a*b*}", "a*b*"}};
  for (const auto& target : languages) {
    for (const auto& other : languages) {
      INFO(target.first << " answered by " << other.second);
      if (&target != &other) CHECK(advised(target.first, other.second).credit <= 0.1);
    }
  }
}

TEST_CASE("one slip in a TheorieLearn automaton gets a repair that works, and at least half") {
  Random random(21);
  int wrong = 0;
  int repaired = 0;
  for (const std::string_view kind : {"dfa", "nfa"}) {
    for (const Reference& reference : theorielearn({kind})) {
      const auto exercise =
          exercise_for(fmt::format("{{automaton: {}}}", reference.text),
                       fmt::format("kind: {}, alphabet: '{}', feedback: hint, scoring: partial",
                                   kind, reference.alphabet));
      const Nfa& target = *exercise->language.nfa;
      for (int round = 0; round < 20; ++round) {
        const Nfa slipped = random.slipped(target, kind == "dfa");
        const Result result = grade_answer(*exercise, as_tuple(slipped, exercise->alphabet));
        if (result.verdict == Verdict::correct) continue;
        ++wrong;
        Budget budget(exercise->limits.work / 10);
        std::optional<AutomatonRepair> repair;
        search_repairs(Target(target), slipped, slipped.size(), kind == "dfa", budget,
                       [&](const AutomatonRepair& found) { return (repair = found).has_value(); });
        const Message* hint = message_with(result, "repair");
        if (!repair || hint == nullptr) continue;
        const bool names_place = repair->of == AutomatonRepair::Of::start
                                     ? has(hint->text, "starts")
                                     : has(hint->text, fmt::format("\"q{}\"", repair->state));
        repaired += names_place && oracle_difference(target, repair->repaired).equal() ? 1 : 0;
        REQUIRE((result.credit >= 0.5 || has(texts(result), "takes every word or none") ||
                 has(texts(result), "takes no word of the language")));
      }
    }
  }
  if (wrong == 0) return;
  CHECK(repaired * 100 >= wrong * 95);
}

}  // namespace myhill::test
