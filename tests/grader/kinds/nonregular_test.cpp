#include <fmt/format.h>

#include "core/arguments/pumping_judge.hpp"
#include "core/notation/sets/math_parser.hpp"
#include "core/support/text.hpp"
#include "grader/answers/arguments/proof.hpp"
#include "grader/system/z3.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

constexpr const char* anbn = "{ a^n b^n | n >= 0 }";

Result graded(const std::string& set, const std::string& proof, const std::string& more = "") {
  return grade_answer(
      *exercise_for("{set: '" + set + "'}", "kind: nonregular, alphabet: abc01" + more), proof);
}

// The result's extra fields, without quotes.
std::string outcome(const std::string& set, const std::string& proof) {
  const Result result = graded(set, proof);
  std::vector<std::string> values;
  values.reserve(result.details.size());
  for (const Detail& detail : result.details) values.push_back(replace_all(detail.json, "\"", ""));
  return values.empty() ? fmt::format("{}: {}", name_of(result.verdict), texts(result))
                        : join(values, " ");
}

// Plain strings and every split, sharing only membership with the product.
bool fails_by_brute_force(const SetLanguage& language, const Alphabet& alphabet,
                          const std::string& word, std::size_t p, int i) {
  Budget budget;
  const auto contains = [&](const std::string& text) {
    return language.contains(Runs(*alphabet.word(text)), budget);
  };
  for (std::size_t end = 1; end <= p; ++end) {
    for (std::size_t begin = 0; begin < end; ++begin) {
      std::string pumped = word.substr(0, begin);
      for (int copy = 0; copy < i; ++copy) pumped += word.substr(begin, end - begin);
      if (contains(pumped + word.substr(end))) return true;
    }
  }
  return false;
}

}  // namespace

TEST_CASE("the textbook proofs are proved") {
  CHECK(outcome(anbn, "{word: a^p b^p, i: 2}") == "proved 1");
  CHECK(outcome("{ a^n b^m | n > m }", "{word: a^(p+1) b^p, i: 0}") == "proved 1");
  CHECK(outcome("{ w | #a(w) = #b(w) }", "{word: aᵖbᵖ, i: [0, 2]}") == "proved 1");
  CHECK(outcome("{ (ab)^n c^n | n >= 0 }", "{word: (ab)^p c^p, i: 2}") == "proved 1");
  CHECK(outcome("{ w w | w in {0,1}* }", "{word: 0^p10^p1, i: 2}") == "proved 1");
  CHECK(outcome("{ w w^R | w in Σ* }", "word = a^p bb a^p, i = 0") == "proved 1");
  CHECK(outcome("{ w | w = w^R }", "word: a^{p} b a^{p}\ni: 2") == "proved 1");
  CHECK(outcome("{ 1^(n^2) | n >= 0 }", "{word: 1^(p^2), i: 2}") == "proved 1");
  CHECK(outcome("{ 1^(n^3) | n >= 0 }", "{word: 1^((p+1)^3), i: 0}") == "proved 1");
  CHECK(outcome("{ a^(2^n) | n >= 0 }", "{word: a^(2^p), i: 2}") == "proved 1");
  CHECK(outcome("{ a^(n!) | n >= 1 }", "{word: a^(p!), i: 2}") == "proved 2");
  CHECK(outcome(anbn, "{word: a^ceil(p/2) b^ceil(p/2), i: 2}") == "proved 1");
}

TEST_CASE("primes and factorials are proved by lemmas") {
  for (const char* proof :
       {"{word: a^q, q: a prime >= p, i: q + 1}", "{word: a^q where q is a prime ≥ p, i: q+1}",
        "{word: a^q, let: a prime q >= p, i: q + 1}", "{word: a^q, i: q + 1}"}) {
    CHECK(outcome("{ a^n | n is prime }", proof) == "proved 1");
  }
  CHECK(outcome("{ a^n b^m | n != m }", "{word: a^p b^(p+p!), i: p!/|y| + 1}") == "proved 1");
  CHECK(outcome("{ a^n b^m | n != m }",
                "{word: a^p b^(p+p!), x: a^k, y: a^m, z: a^(p-k-m) b^(p+p!), i: p!/m + 1}") ==
        "proved 1");
}

TEST_CASE("what is not proved is called checked, with its range") {
  const std::string proof = "{word: (a^p b)^(2p), i: 2}";
  CHECK(outcome("{ w w }", proof).starts_with("checked 1 "));
  CHECK_FALSE(has(lower(texts(graded("{ w w }", proof))), "prove"));
}

TEST_CASE("the classic mistakes are refuted at the least p") {
  CHECK(outcome(anbn, "{word: a^20 b^20, i: 2}") ==
        fmt::format("{{reason: too-short, p: 41, word: {:a<20}{:b<20}}}", "", ""));
  CHECK(outcome(anbn, "{word: a^p b^(p+1), i: 2}") == "{reason: not-in-language, p: 1, word: abb}");
  CHECK(outcome("{ w w | w in {0,1}* }", "{word: 0^p 0^p, i: 2}") ==
        "{reason: pumps, p: 2, word: 0000, x: , y: 00, z: 00, i: 2}");
  CHECK(outcome("{ w | #0(w) = #1(w) }", "{word: (01)^p, i: 2}") ==
        "{reason: pumps, p: 2, word: 0101, x: , y: 01, z: 01, i: 2}");
  CHECK(outcome("{ a^n b^m | n > m }", "{word: a^(p+1) b^p, i: 2}") ==
        "{reason: pumps, p: 1, word: aab, x: , y: a, z: ab, i: 2}");
  CHECK(outcome("{ a^n b^m | n >= m and m mod 2 = 0 }", "{word: a^p b^p, i: 0}") ==
        "{reason: not-in-language, p: 1, word: ab}");
  CHECK(outcome("{ a^n | n is prime }", "{word: a^q, i: 2}").starts_with("{reason: pumps"));
  for (const char* word : {"a b^p c^p", "a^p", "b^p c^p", "aa b^p", "a^p b^p c^p", "a^(p+2) b c"}) {
    for (const char* i : {"0", "2", "[0, 2, 3]", "p + |y|"})
      CHECK(
          outcome("{ a^i b^j c^k | i != 1 or j = k }", fmt::format("{{word: {}, i: {}}}", word, i))
              .starts_with("{reason: pumps"));
  }
}

TEST_CASE("a refutation says whether another i would do") {
  CHECK(texts(graded("{ a^n b^m | n > m }", "{word: a^(p+1) b^p, i: 2}", ", feedback: hint")) ==
        "For p = 1 your word is \"aab\". Take x = ε, y = \"a\", z = \"ab\". Then i = 2 gives "
        "\"aaab\", which is still in the language.\n"
        "Another i would rescue this word: i = 0 works for every split and p that was tried.");
  CHECK(has(texts(graded("{ w w | w in {0,1}* }", "{word: 0^p 0^p, i: 2}")),
            "No i that was tried (0 to 12)"));
}

TEST_CASE("a written split must spell the word and cover every legal split") {
  const std::string proof = "{word: a^p b^p, i: 2, ";
  CHECK(outcome(anbn, proof + "x: a^k, y: a^m, z: a^(p-k-m) b^p, where: m > 0 and k + m <= p}") ==
        "proved 1");
  CHECK(outcome(anbn, proof + "x: a^k, y: a^m, z: a^r b^p, where: m > 0, k + m + r = p}") ==
        "proved 1");
  CHECK(outcome(anbn, proof + "cases: [{x: ε, y: a^m, z: a^(p-m) b^p}, {x: a^(k+1), y: a^m, z: "
                              "a^(p-k-m-1) b^p}]}") == "proved 1");
  CHECK(outcome(anbn, proof + "x: ε, y: a^m, z: a^(p-m) b^p, where: 0 < m <= p}") ==
        "{reason: split-not-covered, p: 2, word: aabb, x: a, y: a, z: bb, i: 2}");
  CHECK(outcome(anbn, proof + "x: a^k, y: a^m, z: a^(p-k-m) b^p, where: m <= 150}")
            .starts_with("{reason: split-not-covered, p: 151,"));
  CHECK(has(texts(graded(anbn, proof + "x: a^k, y: a^m, z: a^(p-m) b^p}")),
            "your x, y and z spell \"aaabb\" instead"));
  CHECK(graded(anbn, "{word: a^p b^p, i: 2}", ", require_split: true").verdict ==
        Verdict::incorrect);
}

TEST_CASE("what counts is how a proof behaves from some p on") {
  CHECK(outcome(anbn, "{word: a^60 b^60, i: 2}").starts_with("{reason: too-short, p: 121,"));
  CHECK(outcome("{ a^n b^m | n = m or n > m + 100 }", "{word: a^p b^p, i: 2}")
            .starts_with("{reason: pumps, p: 101,"));
  CHECK(outcome("{ a^n b^n | n <= 100000 or n mod 2 = 0 }", "{word: a^p b^p, i: 2}")
            .starts_with("{reason: not-in-language, p: 100001,"));
  CHECK(outcome("{ a^n b^n | n > 50 }", "{word: a^p b^p, i: 2}") == "proved 51");
  CHECK(outcome("{ a^n b^m | n = m or m <= 60 }", "{word: a^p b^p, i: 2}") == "proved 61");
  CHECK(outcome(anbn, "{word: a^(p-30) b^(p-30), i: 2}") == "proved 60");
}

TEST_CASE("without a solver the verdicts are the same, and nothing is proved") {
  const auto judged = [&](const char* set, const char* answer) {
    return judge(read_set(set, ab), read_proof(parse_yaml(answer), answer, ab).proof, {}, {});
  };
  const Judgement late = judged("{ a^n b^m | n = m or m <= 60 }", "{word: a^p b^p, i: 2}");
  CHECK((!late.refutation && !late.proved && late.from_p == 61 && late.up_to_p > 120));
  CHECK(judged("{ a^n b^m | n = m or n > m + 100 }", "{word: a^p b^p, i: 2}").refutation->p == 101);
  CHECK(judged(anbn, "{word: a^600 b^600, i: 2}").refutation->p == 1201);
}

TEST_CASE("an unreadable proof is invalid, with the cause") {
  CHECK(has(outcome(anbn, "{word: a^p b^m, i: 2}"),
            "invalid: \"m\" cannot be used here: the word may depend only on"));
  CHECK(outcome(anbn, "{word: a^p d^p, i: 2}") ==
        "invalid: \"d\" is not in the alphabet {a, b, c, 0, 1}.");
  CHECK(outcome(anbn, "{word: a^p b^p}") ==
        "invalid: the answer has no \"i\": say how many copies of y to take.");
  CHECK(outcome(anbn, "{word: a^p b^p, i: -1}") == "invalid: i must be 0 or more.");
}

TEST_CASE("the solver agrees with brute force on random languages and words") {
  const std::array patterns{"a^n b^m",        "a^n b^m a^k", "(ab)^n b^m", "b^m (aab)^n a",
                            "a^(n+m) b^(2m)", "w",           "w w",        "w b^n w^R",
                            "u a v",          "a^n w"};
  const std::array relations{"=", "!=", "<", ">="};
  const std::array blocks{"a^p", "b^p", "a", "b", "a^(p+1)", "b^(2p)", "(ab)^p", "(aab)^p", "b^2"};
  const Limits limits;
  Random random(7);
  std::array<int, 3> answers{};
  for (int round = 0; answers[0] + answers[1] + answers[2] < 120; ++round) {
    const std::string pattern = random.pick(patterns);
    std::vector<std::string> terms{"2"};
    for (const auto& [letter, term] : {std::pair("n", "n"),
                                       {"m", "m"},
                                       {"m", "2m"},
                                       {"k", "k"},
                                       {"w", "#a(w)"},
                                       {"w", "#b(w)"},
                                       {"w", "|w| mod 2"},
                                       {"u", "|u|"},
                                       {"v", "#b(v)"}}) {
      if (has(pattern, letter)) terms.emplace_back(term);
    }
    const std::string left = random.pick(terms);
    const std::string relation = random.pick(relations);
    const std::string set =
        fmt::format("{{ {} | {} {} {} }}", pattern, left, relation, random.pick(terms));
    std::string word;
    for (std::uint32_t size = 1 + random.below(3); size > 0; --size)
      word += std::string(random.pick(blocks)) + " ";
    const int i = random.pick(std::array{0, 2, 3});
    const std::string answer = fmt::format("{{word: {}, i: {}}}", word, i);
    const SetLanguage language = read_set(set, ab);
    const Proof proof = read_proof(parse_yaml(answer), answer, ab).proof;
    const Integer p = 1 + random.below(7);
    Budget budget;
    Round concrete(language, proof, p, budget);
    const ObligationQueries queries(language, proof, z3_solver(), 4, limits);
    INFO(set << " " << answer << " p = " << p);
    if (concrete.check(Obligation::word)) {
      if (round % 4 == 0)
        REQUIRE(queries.ask(Obligation::word, p, p).is != SolverAnswer::Is::holds);
      continue;
    }
    const bool fails = fails_by_brute_force(language, ab, ab.spell(concrete.word()->word()),
                                            static_cast<std::size_t>(p), i);
    REQUIRE(concrete.check(Obligation::pumping).has_value() == fails);
    // Most random proofs fail, so some of those are passed over to leave room for ones that hold.
    if (fails && answers[1] >= 70) continue;
    const SolverAnswer::Is solved = queries.ask(Obligation::pumping, p, p).is;
    REQUIRE(solved != (fails ? SolverAnswer::Is::holds : SolverAnswer::Is::fails));
    ++answers[static_cast<std::size_t>(solved)];
  }
  CHECK(answers[2] <= 6);
}

TEST_CASE("a pumping length is judged with the word that defeats a smaller one") {
  const auto exercise = exercise_for("{regex: aaab*}", "kind: pumping-length, alphabet: ab");
  CHECK(verdict(*exercise, "p = 4") == "correct");
  CHECK(texts(grade_answer(*exercise, "3")) ==
        "3 is too small: \"aaa\" is in the language and long enough, but no split of it with |y| > "
        "0 and |xy| ≤ 3 can be pumped.");
  CHECK(texts(grade_answer(*exercise, "99999999999999999999999"))
            .ends_with("but a smaller number is one too."));
  CHECK(verdict(*exercise, "four") == "invalid");
}

}  // namespace myhill::test
