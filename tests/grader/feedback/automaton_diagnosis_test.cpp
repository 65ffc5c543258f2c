#include <fmt/format.h>

#include "core/support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/diagnoses.hpp"

namespace myhill::test {
namespace {

std::unique_ptr<const Exercise> hinted(const std::string& language, const std::string& symbols) {
  return exercise_for(language, fmt::format("kind: nfa, alphabet: '{}', feedback: hint", symbols));
}

// Confirms each claim of one diagnosis from the definitions.
class StatedStudents {
 public:
  StatedStudents(const Diagnosed& found, const Nfa& target, const Nfa& answer)
      : found_(found),
        target_(target),
        answer_(answer),
        state_(static_cast<State>(std::stoul(found.text("state").substr(1)))),
        words_(found.words("words")),
        suffix_(found.word("suffix")),
        situations_(oracle_situations(target, answer)),
        misjudged_(oracle_difference(target, answer).first_word()) {}

  void confirm() const {
    const std::string& reason = found_.text("reason");
    for (const Word& word : words_) REQUIRE(holds(oracle_states(answer_, word), state_));
    REQUIRE(found_.says(quote(found_.text("state"))));
    REQUIRE(words_.size() == (is_one_of(reason, {"merged", "shared"}) ? 2 : 1));
    if (reason == "merged") return merged();
    REQUIRE(words_[0] + suffix_ == misjudged_);
    if (reason == "accepting" || reason == "accepts-wrongly") {
      REQUIRE(suffix_.empty());
      REQUIRE(misjudges_all(state_));
    } else if (reason == "stuck" || reason == "dies") {
      REQUIRE(is_in(misjudged_));
      REQUIRE(oracle_states(answer_, words_[0] + Word{suffix_.at(0)}).empty());
    } else if (reason == "ends") {
      ends();
    } else {
      promises_too_much(reason);
    }
  }

 private:
  [[nodiscard]] bool is_in(const Word& word) const { return oracle_accepts(target_, word); }

  [[nodiscard]] std::vector<Word> words_to(State state) const {
    std::vector<Word> words;
    for (const Situation& situation : situations_) {
      if (holds(situation.answer, state)) words.push_back(situation.word);
    }
    return words;
  }

  [[nodiscard]] bool misjudges_all(State state) const {
    const std::vector<Word> words = words_to(state);
    return std::all_of(words.begin(), words.end(),
                       [&](const Word& word) { return is_in(word) != answer_.accepts_in(state); });
  }

  // The first word that leads to the state, and the first that is in another class.
  [[nodiscard]] std::vector<Word> merged_in(State state) const {
    const std::vector<Word> words = words_to(state);
    for (const Word& word : words) {
      if (oracle_difference(after(target_, words[0]), after(target_, word)).differs())
        return {words[0], word};
    }
    return {};
  }

  void merged() const {
    REQUIRE(is_in(words_[0] + suffix_) != is_in(words_[1] + suffix_));
    const std::size_t inside = is_in(words_[0] + suffix_) ? 0 : 1;
    REQUIRE(found_.says(fmt::format("{} is in the language and {} is not",
                                    found_.shown(words_[inside] + suffix_),
                                    found_.shown(words_[1 - inside] + suffix_))));
    REQUIRE(words_ == merged_in(state_));
    REQUIRE(suffix_.size() ==
            oracle_difference(after(target_, words_[0]), after(target_, words_[1]))
                .first_word()
                .size());
    for (std::size_t read = 0;; ++read) {
      REQUIRE(read <= misjudged_.size());
      const State state = oracle_states(answer_, prefix_of(misjudged_, read)).at(0);
      if (state == state_) break;
      REQUIRE(merged_in(state).empty());
    }
    for (const State last : oracle_states(answer_, misjudged_)) REQUIRE(!misjudges_all(last));
  }

  void ends() const {
    REQUIRE((suffix_.empty() && is_in(misjudged_) && !oracle_accepts(answer_, misjudged_)));
    bool is_confirmed = !found_.says("Another run");
    for (std::size_t read = 0; read < misjudged_.size(); ++read) {
      const Word before = prefix_of(misjudged_, read);
      for (const State state : oracle_states(answer_, before)) {
        Nfa from_there = answer_;
        from_there.starts = {state};
        is_confirmed |=
            oracle_states(from_there, {misjudged_[read]}).empty() &&
            found_.says(fmt::format("stops {} in \"q{}\", which has no move on {}",
                                    read == 0 ? "at the start" : "after " + found_.shown(before),
                                    state, found_.shown({misjudged_[read]})));
      }
    }
    REQUIRE(is_confirmed);
  }

  void promises_too_much(const std::string& reason) const {
    Nfa from_there = answer_;
    from_there.starts = {state_};
    REQUIRE((oracle_accepts(from_there, suffix_) && !is_in(misjudged_)));
    if (reason == "shared") {
      REQUIRE(is_in(words_[1] + suffix_));
      REQUIRE(
          found_.says(fmt::format("But {} is in the language and {} is not",
                                  found_.shown(words_[1] + suffix_), found_.shown(misjudged_))));
      return;
    }
    REQUIRE(reason == "bad-prefix");
    REQUIRE(!first_word_of(after(target_, words_[0])));
    if (!words_[0].empty())
      REQUIRE(first_word_of(after(target_, prefix_of(words_[0], words_[0].size() - 1))));
  }

  const Diagnosed& found_;
  const Nfa& target_;
  const Nfa& answer_;
  State state_;
  std::vector<Word> words_;
  Word suffix_;
  std::vector<Situation> situations_;
  Word misjudged_;
};

void confirm(const Exercise& exercise, const Nfa& answer, ReasonCounts& counts) {
  const std::string text = as_tuple(answer, exercise.alphabet);
  Result result = grade_answer(exercise, text);
  if (result.verdict == Verdict::correct) return;
  INFO(as_tuple(*exercise.language.nfa, exercise.alphabet) << "\n"
                                                           << text << "\n"
                                                           << texts(result));
  const Diagnosed found(exercise, std::move(result));
  StatedStudents(found, *exercise.language.nfa, answer).confirm();
  ++counts[found.text("reason")];
}

std::string sentence(const std::string& language, const std::string& answer) {
  const Result result = grade_answer(*hinted(language, "ab"), answer);
  const Message* message = message_with(result, "diagnosis");
  return message == nullptr ? texts(result) : message->text;
}

}  // namespace

TEST_CASE("every claim about a random wrong automaton is true") {
  const Alphabet alphabet("ab");
  Random random(150);
  ReasonCounts counts;
  for (int round = 0; round < 500; ++round) {
    const bool is_dfa = round % 2 == 0;
    const auto draw = [&] {
      return is_dfa ? random.dfa(2 + random.below(5)) : random.nfa(2 + random.below(4), true);
    };
    Nfa answer = draw();
    const auto exercise =
        hinted(fmt::format("{{automaton: {}}}", as_tuple(answer, alphabet)), "ab");
    for (int slips = 1; slips <= 5; ++slips) {
      answer = random.slipped(answer, is_dfa);
      confirm(*exercise, answer, counts);
    }
    confirm(*exercise, draw(), counts);
  }
  require_reasons(counts, {"merged", "accepting", "stuck", "bad-prefix", "shared",
                           "accepts-wrongly", "dies", "ends"});
}

TEST_CASE("every claim about a TheorieLearn automaton with several slips is true") {
  Random random(151);
  ReasonCounts counts;
  for (const std::string_view kind : {"dfa", "nfa"}) {
    for (const Reference& reference : theorielearn({kind})) {
      const auto exercise =
          hinted(fmt::format("{{automaton: {}}}", reference.text), reference.alphabet);
      Nfa answer = *exercise->language.nfa;
      for (int slips = 1; slips <= 5; ++slips) {
        answer = random.slipped(answer, kind == "dfa");
        confirm(*exercise, answer, counts);
      }
    }
  }
}

TEST_CASE("an automaton that is built by a construction is diagnosed too") {
  Random random(156);
  ReasonCounts counts;
  const auto thompson =
      exercise_for("{regex: 'ab*|b'}", "kind: thompson, alphabet: ab, feedback: hint");
  for (int round = 0; round < 60; ++round) confirm(*thompson, random.nfa(4, true), counts);
  CHECK(counts.size() >= 3);

  const auto star = exercise_from(R"({kind: combine, operation: star, alphabet: ab, feedback: hint,
                                      left: {automaton: "a b\n-> p q -\n* q - p"}})");
  const Diagnosed found(*star, grade_answer(*star, "a b ε\n->* p q - -\n* q - p p"));
  CHECK((found.text("reason") == "shared" && found.text("state") == "p"));
  CHECK(found.says(R"(But ε is in the language and "ab" is not.)"));
}

TEST_CASE("an automaton's fault is said as a tutor would say it") {
  const std::vector<std::array<const char*, 3>> cases = {
      {"{starts_with: ab}", "a b\n-> q0 q1 q0\nq1 - q2\n* q2 q2 q2",
       R"(ε and "b" both lead to state "q0", but with "ab" added, "ab" is in the language and "bab" is not. Your automaton has forgotten something that it needs.)"},
      {"even-as", "a b\n-> e o e\n* o e o",
       R"(ε leads to state "e", which does not accept. But every word that leads there is in the language.)"},
      {"{contains: ab}", "a b\n-> p q -\nq - r\n* r - -",
       R"(after "a" your automaton is in state "q", which has no move on "a". It needs one to accept "aab".)"},
      {"{starts_with: a}", "a b\n-> s {f,x} x\nx f -\n* f f f",
       R"(state "x" promises too much. A run can be there after "b" and go on to accept, but no word of the language begins with "b".)"},
      {"{any: [{contains: aa}, {contains: bb}]}", "a b\n-> s {s,m} {s,m}\nm f f\n* f f f",
       R"(state "m" promises too much. Both "a" and "b" can lead there, and from there "b" leads to an accepting state. But "bb" is in the language and "ab" is not.)"},
      {"{ends_with: abb}", "a b\n-> p {p,q} p\nq - r\nr s -\n* s - -",
       R"("abb" can lead only to state "p", which does not accept. Another run stops after "ab" in "r", which has no move on "b".)"},
      {"{regex: 'ab(aa|ab)'}", "{start: p, accept: [r], transitions: {p: {ab: q}, q: {aa: r}}}",
       R"(the runs on "abab" that get furthest stop after "ab" in state "q", with no move that fits the rest, "ab".)"}};
  for (const auto& [language, answer, expected] : cases)
    CHECK(sentence(language, answer) == std::string("Hint: ") + expected);
}

TEST_CASE("a student reads three things at most, however little work is allowed") {
  int undiagnosed = 0;
  for (int work = 1'000; work < 100'000; work += work / 4) {
    const auto exercise = exercise_for(
        "{ends_with: ab}",
        fmt::format("kind: dfa, alphabet: ab, feedback: hint, limits: {{work: {}}}", work));
    const Result result = grade_answer(*exercise, "a b\n-> p p q\n* q p p");
    undiagnosed += result.verdict == Verdict::incorrect && !result.diagnosis ? 1 : 0;
    CHECK(std::count_if(result.messages.begin(), result.messages.end(),
                        [](const Message& message) { return !message.is_aside; }) <= 3);
  }
  CHECK(undiagnosed > 0);
}

TEST_CASE("words that are cut short are told apart by their lengths") {
  CHECK(has(sentence("{length: {is: 100}}", "a b\n->* p p p"), "(100 symbols) is in the language"));
}

TEST_CASE("a target with a billion classes still gives a diagnosis") {
  const std::string target = "{regex: 'Σ*aΣ{29}'}";
  const std::string a30(30, 'a');
  CHECK(has(sentence(target, "a b\n->* p p p"), "\"" + a30 + "\" is in the language and ε is not"));
  CHECK(has(sentence(target, "a b\n-> p p p"), "\"" + a30 + "\" is in the language and ε is not"));
  CHECK(has(sentence(target, "a b\n->* p q q\nq q q"), "no word that leads there"));
  CHECK(has(sentence(target, "a b\n-> p {p,q} p\n* q - -"), "promises too much"));
}

}  // namespace myhill::test
