// The credit for a wrong language.
#include <fmt/format.h>

#include <numeric>

#include "core/diagnosis/slips.hpp"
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
  for (std::size_t i = 0; i < credits.size(); ++i) {
    if (i > 0) CHECK(mean(credits[i]) < mean(credits[i - 1]));
    for (const double each : credits[i])
      REQUIRE((each >= 0 && each <= 0.9 && std::abs(20 * each - std::round(20 * each)) < 1e-9));
  }
  // Those that earn nothing are trivial, or share no word with the target.
  for (const double each : credits[0]) REQUIRE((each >= 0.5 || each == 0));
  CHECK(mean(credits[0]) > 0.5);
}

StructureShare share_of(const Nfa& target, const Nfa& answer) {
  Budget budget;
  return measure_structure(minimal_dfa(target, budget), minimal_dfa(answer, budget), budget);
}

// By trying every change of an arrow, an accepting state or the start.
bool can_be_mended(Nfa answer, const Dfa& target, unsigned slips) {
  Budget budget;
  if (minimal_dfa(answer, budget) == target) return true;
  if (slips == 0) return false;
  for (State state = 0; state < answer.size(); ++state) {
    const auto is_mended_by = [&](auto& part, auto value) {
      const auto old = std::exchange(part, value);
      const bool is_mended = can_be_mended(answer, target, slips - 1);
      part = old;
      return is_mended;
    };
    if (is_mended_by(answer.accepting[state], !answer.accepts_in(state)) ||
        is_mended_by(answer.starts[0], state))
      return true;
    for (Edge& edge : answer.edges) {
      if (is_mended_by(edge.to, state)) return true;
    }
  }
  return false;
}

}  // namespace

TEST_CASE("the shares of a small language follow from the definition") {
  // The target is {a}: states start, done and trap. Inside are the tests of "done" and of the move
  // to it. Outside are two states and six moves, and {a, b} fails b: the move from the start on b
  // in one of its four lengths, and the trap in one of its four.
  const Alphabet alphabet("ab");
  const auto nfa = [&](const char* text) { return to_nfa(read_regex(text, alphabet), 2); };
  const StructureShare share = share_of(nfa("a"), nfa("a|b"));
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
    const StructureShare share = share_of(target, answer);
    for (std::uint8_t& accepts : answer.accepting) accepts ^= 1;
    const StructureShare rest = share_of(target, answer);
    REQUIRE(std::abs(share.inside + rest.inside - 1) < 1e-9);
    REQUIRE(std::abs(share.outside + rest.outside - 1) < 1e-9);
    REQUIRE(share_of(target, target).beyond_chance() > 1 - 1e-9);
  }
}

TEST_CASE("slips are counted as trying every change counts them") {
  Random random(156);
  std::array<int, 4> seen{};
  for (int round = 0; round < 150; ++round) {
    Budget budget;
    const Dfa target = minimal_dfa(random.dfa(4), budget);
    bool has_trap = false;
    for (State state = 0; state < target.size(); ++state) has_trap |= target.is_trap(state);
    if (has_trap) continue;
    Nfa answer = target.to_nfa();
    for (std::uint32_t slips = random.below(5); slips-- > 0;) {
      answer.edges[random.below(answer.edges.size())].to = random.below(answer.size());
      if (random.below(4) == 0) answer.accepting[random.below(answer.size())] ^= 1;
      if (random.below(8) == 0) answer.starts = {random.below(answer.size())};
    }
    unsigned fewest = 0;
    while (fewest < 3 && !can_be_mended(answer, target, fewest)) ++fewest;
    const unsigned counted =
        count_slips(target, completed(answer), answer.starts[0], 2, budget).value_or(3);
    // The search may also add a state, which takes two slips at least.
    REQUIRE((counted == fewest || (counted == 2 && fewest == 3)));
    ++seen[counted];
  }
  CHECK(*std::min_element(seen.begin(), seen.end()) > 3);
}

TEST_CASE("one slip in a real attempt earns at least half") {
  for (const auto& [key, answer] : {std::pair("(ab)*", "ab*"),
                                    {"(ab)*b(aa)*", "ab*b(aa)*"},
                                    {"Σ*ab", "Σab"},
                                    {"Σ*ab", "Σ*ab*"},
                                    {"a*(ba*ba*)*", "a b\n->*e e o\no e e"}})
    CHECK((credit(key, answer) >= 0.5 && credit(key, answer) <= 0.6));
  CHECK(credit("(ab)*", "(ab)^+") >= 0.8);
  CHECK(grade_answer(*scored("{starts_with: a}", "ab", "dfa"), "aΣ*").credit == 0.5);
}

TEST_CASE("each further slip in a DFA costs more") {
  const std::array answers{"a b\n->*p q p\nq r q\nr s r\ns t s\nt u t\nu p p",
                           "a b\n->*p q p\nq r q\nr s r\ns t s\nt u r\nu p p",
                           "a b\n->*p q p\nq r q\nr s r\ns t q\nt u r\nu p p",
                           "a b\n->*p q p\nq r q\nr s u\ns t q\nt u r\nu p p"};
  const auto exercise = scored("{count: {of: a, mod: 6, is: 0}}");
  double before = 1;
  for (const auto& [slips, least] : {std::pair(1, 0.5), {2, 0.25}, {3, 0.1}, {4, 0}}) {
    const Result result = grade_answer(*exercise, answers.at(static_cast<std::size_t>(slips - 1)));
    CHECK((result.credit >= least && result.credit < before));
    before = result.credit;
  }
}

TEST_CASE("an answer that is trivial, unrelated or shares no word earns next to nothing") {
  const std::vector<const char*> keys = {"b*(ab*ab*)*", "Σ*abb", "baΣ*", "(ΣΣΣ)*",
                                         "Σ*bbbΣ*",     "a*b*",  "(ab)*"};
  for (const char* key : keys) {
    INFO(key);
    for (const char* answer : {"∅", "Σ*", "ε", "Σ^+"}) CHECK(credit(key, answer) == 0);
    for (const char* other : keys) {
      INFO(other);
      if (key != other) CHECK(credit(key, other) <= 0.15);
    }
  }
  CHECK(credit("Σ*abb", "abb|aabb|babb") == 0);
  // Each of these is one change from its key.
  CHECK((credit("Σ*a", "Σ*b") == 0 && credit("a*b", "a*a") == 0 && credit("Σ^+", "Σ*") == 0));
  CHECK(credit("a*(ba*ba*)*", "a b\n*e e o\n->o o e") == 0);
}

TEST_CASE("partial and structural are one formula") {
  const auto partial = exercise_for("{regex: Σ*abb}", "kind: any, alphabet: ab, scoring: partial");
  for (const char* answer : {"Σ*bb", "Σ*b", "a*abb|ba*abb"}) {
    CHECK(credit("Σ*abb", answer) > 0);
    CHECK(grade_answer(*partial, answer).credit == credit("Σ*abb", answer));
  }
}

TEST_CASE("an answer too large to measure is scored by its slips alone") {
  const auto exercise = scored("{regex: 'Σ*aΣ{29}'}");
  const Result result = grade_answer(*exercise, "a*aΣ{29}");
  CHECK((result.credit == 0.5 && has(texts(result), "too large to measure")));
  CHECK(grade_answer(*exercise, "Σ*bΣ{29}").credit == 0);
}

TEST_CASE("credit falls with each slip in random DFAs") {
  Random random(154);
  BySlips credits;
  for (int round = 0; round < 150; ++round) {
    const std::string key = as_tuple(random.dfa(6 + random.below(10)), Alphabet("ab"));
    add_slips(*scored("{automaton: " + key + "}"), true, 3, random, credits);
  }
  require_falling(credits);
}

TEST_CASE("credit falls with each slip in the TheorieLearn automata") {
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
    fmt::print("credit: {:.2f} for {} wrong answers with {}\n", mean(credits[i]), credits[i].size(),
               counted(i + 1, "slip"));
  fmt::print("credit: {:.2f} for {} answers to other exercises\n", mean(others), others.size());
}

}  // namespace myhill::test
