#include <fmt/format.h>

#include "core/support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {

TEST_CASE("a wrong regex gets both counterexamples and its reading") {
  CHECK(texts(grade_answer(*exercise_for("{ends_with: ab}"), "a+b(a+b)")) ==
        "Your regex does not match \"ab\", which is in the language.\n"
        "Your regex matches \"a\", which is not in the language.\n"
        "Read as: a ∪ b(a ∪ b)");
}

TEST_CASE("counterexamples follow the alphabet's order, and have no length bound") {
  CHECK(grade_answer(*exercise_for("{length: {is: 2}}", "kind: regex, alphabet: [b, a]"), "∅")
            .should_accept.word == "bb");
  const Result result =
      grade_answer(*exercise_for("{regex: 0*}", "kind: regex, alphabet: [0, 1]"), "0{0,30}");
  CHECK(result.should_accept.word == std::string(31, '0'));
  CHECK((result.should_reject.searched && !result.should_reject.word));
}

TEST_CASE("either reading of + is right under auto, and only one when the spec fixes it") {
  CHECK(verdict(*exercise_for("{regex: aa*b}"), "a+b") == "correct");
  CHECK(verdict(*exercise_for("{regex: a|b}"), "a+b") == "correct");
  CHECK(verdict(*exercise_for("{regex: a+b}"), "aa*b") == "undecided");
  const Result result =
      grade_answer(*exercise_for("{regex: a|b}", "kind: regex, alphabet: ab, plus: repeat"), "a+b");
  CHECK(result.verdict == Verdict::incorrect);
  CHECK(has(texts(result), "It would be right if + meant union"));
}

TEST_CASE("an automaton's run on the counterexample is shown") {
  const auto exercise = exercise_for("{ends_with: ab}", "kind: nfa, alphabet: ab");
  CHECK(texts(grade_answer(*exercise, "a b\n->p q p\nq - r\n*r - r")) ==
        "Your automaton rejects \"aab\", which is in the language.\n"
        "Its run: p -a→ q, which has no transition on \"a\".\n"
        "Your automaton accepts \"abb\", which is not in the language.\n"
        "Its run: p -a→ q -b→ r -b→ r, which accepts.");
  CHECK(has(texts(grade_answer(*exercise, "a b\n->p {p,q} p\n*q - -")),
            "Its run: {p} -a→ {p,q}, which holds an accepting state."));
}

TEST_CASE("form is judged apart from language") {
  const auto feedback = [](const std::string& keys, const char* answer) {
    const Result result =
        grade_answer(*exercise_for("{starts_with: a}", "alphabet: ab, " + keys), answer);
    return fmt::format("{}: {}", name_of(result.verdict), texts(result));
  };
  const char* partial = "a b\n->p q -\n*q q q";
  CHECK(feedback("kind: dfa, max_states: minimal", partial) == "correct: ");
  CHECK(feedback("kind: dfa, max_states: minimal", "a b\n->p q t\n*q q q\nt t t") == "correct: ");
  CHECK(feedback("kind: dfa", "a b\n->p {q,r} -\n*q q q\nr - -") ==
        "incorrect: This is not a DFA: on \"a\", state \"p\" goes to both \"q\" and \"r\".\nIts "
        "language is right.");
  CHECK(feedback("kind: dfa, complete: true", partial) ==
        "incorrect: This DFA must be complete, but state \"p\" has no transition on \"b\".\nIts "
        "language is right.");
  CHECK(
      feedback("kind: nfa, max_states: 1", partial) ==
      "incorrect: Your automaton has 2 states, but at most 1 are allowed.\nIts language is right.");
  CHECK(feedback("kind: dfa, max_states: minimal", "a b\n->p q -\n*q r q\n*r q q") ==
        "incorrect: This DFA is not minimal: states \"q\" and \"r\" can be merged, because they "
        "accept the same words.\nIts language is right.");
  CHECK(feedback("kind: regex", partial) ==
        "incorrect: This is an automaton, but the exercise asks for a regex.\nIts language is "
        "right.");
  CHECK(feedback("kind: dfa", "aΣ*") ==
        "incorrect: This is a regex, but the exercise asks for a DFA.\nIts language is "
        "right.\nRead as: aΣ*");
}

TEST_CASE("a limit gives undecided, and feedback: verdict gives nothing away") {
  const auto limited =
      exercise_for("{ends_with: ab}", "kind: regex, alphabet: ab, limits: {work: 100}");
  const Result result = grade_answer(*limited, "(a|b)*(a|b)*(a|b)*(a|b)*ab");
  CHECK(result.verdict == Verdict::undecided);
  CHECK_FALSE(score_of(result, *limited));
  const Result terse = grade_answer(
      *exercise_for("{ends_with: ab}", "kind: regex, alphabet: ab, feedback: verdict"), "a");
  CHECK(texts(terse) == "This answer is not correct.");
  CHECK_FALSE(terse.should_accept.word);
}

TEST_CASE("a mistake's hint goes to any answer with its language") {
  const auto exercise = exercise_for(
      "{ends_with: ab}", "kind: any, alphabet: ab, mistakes: [{answer: Σ*b, hint: Look again.}]");
  CHECK(has(texts(grade_answer(*exercise, "a b\n->p p q\n*q p q")), "Hint: Look again."));
  CHECK_FALSE(has(texts(grade_answer(*exercise, "Σ*a")), "Hint"));
}

TEST_CASE("a decomposition is told which condition fails") {
  const auto exercise = exercise_for("{not: {count: {of: a, is: 500}}}",
                                     "kind: decomposition, alphabet: ab, word: abba, p: 3");
  CHECK(verdict(*exercise, "{x: a, y: bb, z: a}") == "correct");
  CHECK(verdict(*exercise, "x = a, y = b, z = ba") == "correct");
  CHECK(texts(grade_answer(*exercise, "{x: a, y: b, z: a}")) ==
        "xyz must be \"abba\", but yours is \"aba\".");
  CHECK(texts(grade_answer(*exercise, "{x: ab, y: '', z: ba}")) ==
        "y is empty, but the lemma needs |y| > 0.");
  CHECK(has(texts(grade_answer(*exercise, "{x: abb, y: a, z: ε}")),
            "|xy| is 4, but the lemma needs |xy| ≤ p = 3."));
  CHECK(texts(grade_answer(*exercise, "{x: ε, y: a, z: bba}"))
            .starts_with("For i = 499, xyⁱz is \"aaaa"));
  CHECK(texts(grade_answer(*exercise, "{x: a, y: b}")) == "the answer has no \"z\".");
}

TEST_CASE("each one-transition change to a TheorieLearn automaton gets the oracle's verdict") {
  const std::vector<Reference> references = theorielearn({"dfa", "nfa"});
  if (references.empty()) return;
  REQUIRE(references.size() == 66);
  for (const Reference& reference : references) {
    const auto exercise =
        exercise_for(fmt::format("{{automaton: {}}}", reference.text),
                     fmt::format("kind: nfa, alphabet: '{}'", reference.alphabet));
    const Nfa& target = *exercise->language.nfa;
    REQUIRE(verdict(*exercise, reference.text) == "correct");
    for (std::size_t edge = 0; edge < target.edges.size(); ++edge) {
      // The last round removes the transition.
      for (State to = 0; to <= target.size(); ++to) {
        Nfa changed = target;
        changed.edges[edge].to = to;
        if (to == target.size())
          changed.edges.erase(changed.edges.begin() + static_cast<std::ptrdiff_t>(edge));
        const Difference expected = oracle_difference(target, changed);
        const Result result = grade_answer(*exercise, as_tuple(changed, exercise->alphabet));
        const auto word = [&](const Counterexample& found) {
          return found.word ? exercise->alphabet.word(*found.word) : std::nullopt;
        };
        REQUIRE(result.verdict == (expected.equal() ? Verdict::correct : Verdict::incorrect));
        REQUIRE((word(result.should_accept) == expected.missing.word &&
                 word(result.should_reject) == expected.extra.word));
      }
    }
  }
}

TEST_CASE("every TheorieLearn regex parses, and matches itself") {
  const std::vector<Reference> references = theorielearn({"regex"});
  if (references.empty()) return;
  REQUIRE(references.size() == 62);
  for (const Reference& reference : references) {
    std::string quoted;
    append_json_string(quoted, reference.text);
    CHECK(verdict(*exercise_for("{regex: " + quoted + "}",
                                fmt::format("kind: regex, alphabet: '{}'", reference.alphabet)),
                  reference.text) == "correct");
  }
}

}  // namespace myhill::test
