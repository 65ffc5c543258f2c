#include <fmt/format.h>

#include "grader/exercise/catalogue.hpp"
#include "grader/exercise/field.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"

namespace myhill::test {

TEST_CASE("each language form means what its regex means") {
  const std::initializer_list<std::pair<const char*, const char*>> cases = {
      {"{words: [ε, 0, 010, '']}", "ε|0|010"},
      {"{starts_with: 01}", "01Σ*"},
      {"{ends_with: 00}", "Σ*00"},
      {"{contains: 1010}", "Σ*1010Σ*"},
      {"{count: {of: 0, mod: 2, is: 1}}", "1*0(1|01*0)*"},
      {"{count: {of: 00, min: 2}}", "Σ*000Σ*|Σ*00Σ*00Σ*"},
      {"{count: {of: 1, is: 1}}", "0*10*"},
      {"{length: {min: 2, max: 5}}", "Σ{2,5}"},
      {"{symbol_at: {position: -2, is: 1}}", "Σ*1Σ"},
      {"{symbol_at: {position: 1, is: 0}}", "0Σ*"},
      {"{number: {base: 2, mod: 3, is: 0}}", "(0|1(01*0)*1)*"},
      {"{all: [even-length, {regex: 0*}]}", "(00)*"},
      {"{any: [empty-word, {words: [1]}]}", "1?"},
      {"{concat: [{words: [0]}, {star: {words: [1]}}]}", "01*"},
      {"{not: {contains: 1}}", "0*"},
      {"{reverse: {starts_with: 01}}", "Σ*10"},
      {"{regex: [01]}", "0|1"},
      {"{automaton: {start: 00, accept: [0], transitions: {00: {1: 0}}}}", "1"},
      {"{automaton: \"0 1\\n->*p p -\"}", "0*"}};
  for (const auto& [language, regex] : cases) {
    INFO(language);
    CHECK(verdict(*exercise_for(language, "kind: regex, alphabet: [0, 1]"), regex) == "correct");
  }
}

TEST_CASE("scalars stay the text that was typed") {
  CHECK(verdict(*exercise_for("{words: [null, no, 1e1, ~]}", "kind: regex, alphabet: nulo1e~"),
                "null|no|1e1|~") == "correct");
  const auto table = exercise_from(
      "kind: dfa\nalphabet: [α, β]\nlanguage:\n  automaton: |\n          α  β\n    ->* p  p  -\n");
  CHECK(verdict(*table, "α β\n->*q q -") == "correct");
}

TEST_CASE("every built-in language can be built") {
  for (const CatalogueEntry& entry : catalogue()) {
    const auto exercise =
        exercise_for(std::string(entry.name),
                     entry.alphabet.empty() ? "kind: regex, alphabet: xy" : "kind: regex");
    CHECK(verdict(*exercise, "∅") == (entry.name == "empty" ? "correct" : "incorrect"));
  }
}

TEST_CASE("a broken spec gets its place, its cause and the nearest key") {
  const auto error_in = [](const std::string& lines) -> std::string {
    try {
      exercise_from("kind: regex\nalphabet: [a, b]\n" + lines);
    } catch (const SpecError& error) {
      return fmt::format("{}: {}", error.place.label, error.cause);
    }
    return "no error";
  };
  CHECK(error_in("langauge: empty") ==
        R"(spec.yaml:3:1: unknown key "langauge". Did you mean "language"?)");
  CHECK(error_in("language: {end_with: a}") ==
        R"(spec.yaml:3:12: unknown key "end_with". Did you mean "ends_with"?)");
  CHECK(error_in("language: even-a") ==
        R"(spec.yaml:3:11: there is no language "even-a". Did you mean "even-as"?)");
  CHECK(error_in("language: {regex: \"ab(\"}") == R"(spec.yaml:3:22: this "(" is never closed.)");
  CHECK(error_in("language: {contains: ac}") ==
        R"(spec.yaml:3:22: "c" is not in the alphabet {a, b}.)");
  CHECK(error_in("language: {length: {mod: 2, is: 2}}") ==
        R"(spec.yaml:3:33: a remainder must be less than "mod".)");
  CHECK(error_in("language: empty\nlanguage: empty") ==
        R"(spec.yaml:4:1: the key "language" is given twice.)");
  CHECK(error_in("language: empty\npoints: many") ==
        R"(spec.yaml:4:9: "points" must be a number such as 2 or 0.5.)");
  CHECK(
      error_in("language: empty\nplus: unoin") ==
      R"(spec.yaml:4:7: "plus" cannot be "unoin". Did you mean "union"? The choices are: auto, union, repeat.)");
  CHECK(error_in("language:\n  automaton: |\n    a b\n    ->p p q\n") ==
        R"(spec.yaml:6:11: there is no state "q". Did you mean "p"?)");
  CHECK(error_in("") == R"(spec.yaml:1:1: the key "language" is missing.)");
}

}  // namespace myhill::test
