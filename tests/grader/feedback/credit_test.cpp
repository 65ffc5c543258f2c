// `scoring: structural`.
#include <fmt/format.h>

#include <numeric>

#include "core/diagnosis/structure_share.hpp"
#include "core/support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

std::unique_ptr<const Exercise> scored(const std::string& language,
                                       const std::string& symbols = "ab",
                                       const std::string& kind = "any") {
  return exercise_for(language,
                      fmt::format("kind: {}, alphabet: '{}', scoring: structural", kind, symbols));
}

double credit(const std::string& key, const std::string& answer) {
  return grade_answer(*scored("{regex: '" + key + "'}"), answer).credit;
}

double mean(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

// The credits of the wrong answers after one slip, two, and so on.
using BySlips = std::array<std::vector<double>, 5>;

void add_slips(const Exercise& exercise, bool deterministic, int rounds, Random& random,
               BySlips& credits) {
  for (int round = 0; round < rounds; ++round) {
    Nfa answer = *exercise.language.nfa;
    for (std::vector<double>& row : credits) {
      answer = random.slipped(answer, deterministic);
      const Result result = grade_answer(exercise, as_tuple(answer, exercise.alphabet));
      if (result.verdict == Verdict::incorrect) row.push_back(result.credit);
    }
  }
}

void require_falling(const BySlips& credits) {
  std::array<std::size_t, 9> bands{};
  std::size_t total = 0;
  for (std::size_t i = 0; i < credits.size(); ++i) {
    if (i > 0) CHECK(mean(credits[i]) < mean(credits[i - 1]));
    for (const double each : credits[i]) {
      REQUIRE((each >= 0 && each <= 0.9));
      ++bands[std::min<std::size_t>(8, static_cast<std::size_t>(10 * each))];
      ++total;
    }
  }
  // No two heaps with nothing between.
  for (const std::size_t band : bands) CHECK(band * 200 >= total);
}

}  // namespace

TEST_CASE("the shares of a small language follow from the definition") {
  // The target is {a}: states start, done and trap. Inside are the tests of "done" and of the move
  // to it. Outside are two states and six moves, and {a, b} fails b: the move from the start on b
  // in one of its four lengths, and the trap in one of its four.
  const Alphabet alphabet("ab");
  const auto nfa = [&](const char* text) { return to_nfa(read_regex(text, alphabet), 2); };
  Budget budget;
  const StructureShare share = measure_structure(Target(nfa("a")), nfa("a|b"), budget);
  CHECK(share.inside == 1);
  CHECK(share.outside == (8 - 0.25 - 0.25) / 8);
}

TEST_CASE("an answer and its complement share the tests between them") {
  Random random(153);
  for (int round = 0; round < 300; ++round) {
    const Nfa target = random.dfa(2 + random.below(6));
    Nfa answer = random.dfa(1 + random.below(6));
    Budget budget;
    if (minimal_dfa(target, budget).size() == 1) continue;
    const StructureShare share = measure_structure(Target(target), answer, budget);
    for (std::uint8_t& accepts : answer.accepting) accepts ^= 1;
    const StructureShare rest = measure_structure(Target(target), answer, budget);
    REQUIRE(std::abs(share.inside + rest.inside - 1) < 1e-9);
    REQUIRE(std::abs(share.outside + rest.outside - 1) < 1e-9);
    REQUIRE(measure_structure(Target(target), target, budget).beyond_chance() > 1 - 1e-9);
  }
}

TEST_CASE("structural credit follows the language, and not the nearness of the text") {
  CHECK(credit("Σ*ab", "Σ*b") == credit("Σ*ab", "a b\n-> p {p} {p,q}\n* q - -"));
  // Each of these is one edit from its key.
  for (const auto& [key, answer] : {std::pair("(ab)*", "ab*"),
                                    {"a*b", "a*a"},
                                    {"Σ*ab", "Σab"},
                                    {"Σ*ab", "Σ*ab*"},
                                    {"Σ*ab", "Σ*aa"}})
    CHECK(credit(key, answer) <= 0.1);
  CHECK(credit("(ab)*", "(ab)^+") >= 0.7);
  CHECK(credit("Σ*abb", "Σ*bb") > credit("Σ*abb", "Σ*b"));
  CHECK(credit("aΣ*a|bΣ*b|a|b", "aΣ*a|bΣ*b") > credit("aΣ*a|bΣ*b|a|b", "aΣ*a"));
  CHECK(credit("Σ*ab", "ab|aab|bab") <= 0.1);
  CHECK(grade_answer(*scored("{starts_with: a}", "ab", "dfa"), "aΣ*").credit == 0.5);
}

TEST_CASE("trivial answers earn no structural credit, and unrelated ones about none") {
  const std::vector<const char*> keys = {"b*(ab*ab*)*", "Σ*abb", "baΣ*", "(ΣΣΣ)*",
                                         "Σ*bbbΣ*",     "a*b*",  "(ab)*"};
  for (const char* key : keys) {
    INFO(key);
    CHECK((credit(key, "∅") == 0 && credit(key, "Σ*") == 0));
    for (const char* other : keys) {
      INFO(other);
      if (key != other) CHECK(credit(key, other) <= 0.1);
    }
    for (const char* answer : {"ε", "Σ^+", "a|b"}) CHECK(credit(key, answer) <= 0.05);
  }
  CHECK((credit("Σ^+", "Σ*") == 0 && credit("ε", "∅") == 0));
}

TEST_CASE("a structural credit of 0 is explained by what guessing would do") {
  const auto said = [](const char* answer) {
    return texts(grade_answer(*scored("{contains: abb}"), answer));
  };
  CHECK(has(said("b*(a|ab)*"), "on 0% of those outside it, which is no better than guessing."));
  CHECK(has(said("abb"), "on 100% of those outside it, which is hardly better than guessing."));
  CHECK(!has(said("Σ*abb"), "guessing"));
}

TEST_CASE("an answer too large to measure is scored as under partial") {
  const Result result = grade_answer(*scored("{regex: 'Σ*aΣ{29}'}"), "b");
  CHECK((result.verdict == Verdict::incorrect && has(texts(result), "too large to measure")));
}

TEST_CASE("structural credit falls with each slip in random DFAs") {
  Random random(154);
  BySlips credits;
  for (int round = 0; round < 150; ++round) {
    const std::string key = as_tuple(random.dfa(6 + random.below(10)), Alphabet("ab"));
    add_slips(*scored("{automaton: " + key + "}"), true, 3, random, credits);
  }
  require_falling(credits);
}

TEST_CASE("structural credit falls with each slip in the TheorieLearn automata") {
  Random random(155);
  BySlips credits;
  std::vector<double> others;
  const std::vector<Reference> all = theorielearn({"dfa", "nfa"});
  if (all.empty()) return;
  for (const std::string_view kind : {"dfa", "nfa"}) {
    for (const Reference& reference : theorielearn({kind})) {
      const auto exercise = scored("{automaton: " + reference.text + "}", reference.alphabet);
      add_slips(*exercise, kind == "dfa", 10, random, credits);
      for (const Reference& other : all) {
        if (other.alphabet != reference.alphabet) continue;
        const Result result = grade_answer(*exercise, other.text);
        if (result.verdict == Verdict::incorrect) others.push_back(result.credit);
      }
    }
  }
  require_falling(credits);
  CHECK(mean(others) <= 0.1);
  for (std::size_t i = 0; i < credits.size(); ++i)
    fmt::print("structural credit: {:.2f} for {} wrong answers with {}\n", mean(credits[i]),
               credits[i].size(), counted(i + 1, "slip"));
  fmt::print("structural credit: {:.2f} for {} answers to other exercises\n", mean(others),
             others.size());
}

}  // namespace myhill::test
