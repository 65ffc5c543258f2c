// The oracle works on the text: it changes the underlined part, and reads the regex again.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/diagnoses.hpp"

namespace myhill::test {
namespace {

constexpr Symbol tracer = 2;  // the symbol c

Nfa nfa_of(const std::string& text, std::string_view symbols = "ab") {
  const Alphabet alphabet(symbols);
  return to_nfa(read_regex(text, alphabet), alphabet.size());
}

bool share_a_word(const Nfa& one, const Nfa& other) {
  const std::vector<Situation> situations = oracle_situations(one, other);
  return std::any_of(situations.begin(), situations.end(), [&](const Situation& each) {
    return one.accepts_in(each.target) && other.accepts_in(each.answer);
  });
}

// Its words, with a c put in anywhere, once.
Nfa with_tracer(const Nfa& nfa) {
  Nfa result = nfa;
  result.symbols = 3;
  const State offset = result.absorb(nfa);
  for (State state = 0; state < offset; ++state) {
    result.accepting[state] = 0;
    result.add_edge(state, tracer, offset + state);
  }
  return result;
}

class RegexClaims {
 public:
  RegexClaims(const Diagnosed& found, const Nfa& target, const std::string& text)
      : found_(found),
        target_(target),
        text_(text),
        span_(found.result.blamed_span().value()),
        part_(text.substr(span_.begin, span_.end - span_.begin)),
        answer_(nfa_of(text)),
        pieces_(found.words("pieces")),
        misjudged_(oracle_difference(target, answer_).first_word()) {}

  void confirm() const {
    REQUIRE(joined(0, pieces_.size()) == misjudged_);
    const std::string& reason = found_.text("reason");
    if (reason == "dies") return dies();
    if (reason == "ends") {
      const Word rest = found_.word("rest");
      REQUIRE(first_word_of(after(answer_, misjudged_)) == rest);
      REQUIRE(takes_next(misjudged_ + Word{tracer, rest.at(0)}));
      REQUIRE(found_.says(" is " + found_.shown(misjudged_ + rest) + "."));
      return;
    }
    const std::size_t blamed = std::stoul(found_.text("piece"));
    const Word before = joined(0, blamed);
    const Word behind = joined(blamed + 1, pieces_.size());
    const auto is_matched_by_part = [&](const Word& piece) {
      return oracle_accepts(nfa_of(replaced(fmt::format("c({0})c|{0}", part_)), "abc"),
                            before + Word{tracer} + piece + Word{tracer} + behind);
    };
    REQUIRE(is_matched_by_part(pieces_[blamed]));
    if (reason == "too-loose") {
      REQUIRE(is_matched_by_part(found_.word("right_piece")));
      const Word right_word = before + found_.word("right_piece") + behind;
      REQUIRE((oracle_accepts(target_, right_word) && found_.says(found_.shown(right_word))));
    } else if (reason == "wrong-branch") {
      REQUIRE(!share_a_word(traced(), with_tracer(target_)));
    } else if (reason == "needless") {
      needless();
    } else {
      REQUIRE(reason == "wrong-piece");
      REQUIRE(!share_a_word(answer_, target_));
      const Alphabet alphabet("ab");
      REQUIRE(share_a_word(nfa_of("ε" + alphabet.spell(before) + "Σ*" + alphabet.spell(behind)),
                           target_));
    }
  }

 private:
  [[nodiscard]] Word joined(std::size_t begin, std::size_t end) const {
    Word word;
    for (std::size_t i = begin; i < end; ++i) word = word + pieces_[i];
    return word;
  }

  [[nodiscard]] std::string replaced(const std::string& part) const {
    return text_.substr(0, span_.begin) + "(" + part + ")" + text_.substr(span_.end);
  }

  // The part may be announced by a c.
  [[nodiscard]] Nfa traced() const { return nfa_of(replaced("c?(" + part_ + ")"), "abc"); }

  [[nodiscard]] bool takes_next(const Word& traced_word) const {
    return first_word_of(after(traced(), traced_word)).has_value();
  }

  void needless() const {
    const Nfa without = nfa_of(replaced("∅"));
    REQUIRE(!oracle_accepts(without, misjudged_));
    // Both are run at once, so that each situation tells of all three.
    Nfa both = answer_;
    const State offset = both.absorb(without);
    for (const State start : without.starts) both.starts.push_back(offset + start);
    for (const Situation& situation : oracle_situations(target_, both)) {
      if (target_.accepts_in(situation.target))
        REQUIRE(oracle_accepts(answer_, situation.word) == oracle_accepts(without, situation.word));
    }
  }

  void dies() const {
    const Word& read = pieces_[0];
    if (found_.says("no word at all")) {
      REQUIRE(!first_word_of(answer_));
      return;
    }
    REQUIRE(first_word_of(after(answer_, read)));
    std::vector<Word> next;
    bool is_underlined = false;
    for (const Symbol symbol : {0U, 1U}) {
      if (first_word_of(after(answer_, read + Word{symbol}))) next.push_back({symbol});
      is_underlined |= takes_next(read + Word{tracer, symbol});
    }
    REQUIRE(next == found_.words("next"));
    REQUIRE(!holds(next, Word{pieces_[1].at(0)}));
    if (found_.says("expects")) REQUIRE(!oracle_accepts(answer_, read));
    if (!next.empty()) {
      REQUIRE(is_underlined);
    } else if (!read.empty()) {
      REQUIRE(takes_next(prefix_of(read, read.size() - 1) + Word{tracer, read.back()}));
    }
  }

  const Diagnosed& found_;
  const Nfa& target_;
  std::string text_;
  Span span_;
  std::string part_;
  Nfa answer_;
  std::vector<Word> pieces_;
  Word misjudged_;
};

// Replaces a part, or puts something beside it.
void slip(Tree& tree, Random& random) {
  if (!tree.operands.empty() && random.below(4) != 0)
    return slip(tree.operands[random.below(tree.operands.size())], random);
  const char op = random.pick(std::string_view("|.*?x"));
  Tree changed = op == 'x' ? random.tree(2) : Tree{op, {tree}};
  if (op == '|' || op == '.') changed.operands.push_back(random.tree(2));
  tree = std::move(changed);
}

std::unique_ptr<const Exercise> hinted_regex(const std::string& regex,
                                             const std::string& more = "") {
  return exercise_for("{regex: '" + regex + "'}",
                      "kind: regex, alphabet: ab, feedback: hint" + more);
}

}  // namespace

TEST_CASE("every claim about a random wrong regex is true") {
  Random random(152);
  ReasonCounts counts;
  for (int round = 0; round < 400; ++round) {
    Tree tree = random.tree(4 + static_cast<int>(random.below(9)));
    const std::string key = tree.text();
    const auto exercise = hinted_regex(key);
    for (int slips = 1; slips <= 6; ++slips) {
      slip(tree, random);
      const std::string text = slips <= 5 ? tree.text() : random.tree(10).text();
      Result result = grade_answer(*exercise, text);
      if (result.verdict == Verdict::correct) continue;
      INFO(key << " answered by " << text << "\n" << texts(result));
      const Diagnosed found(*exercise, std::move(result));
      RegexClaims(found, *exercise->language.nfa, text).confirm();
      ++counts[found.text("reason")];
    }
  }
  require_reasons(counts, {"wrong-branch", "needless", "too-loose", "wrong-piece", "dies", "ends"});
}

TEST_CASE("a regex's fault is underlined and said in words") {
  // The underlined part stands between < and >.
  const std::vector<std::array<const char*, 3>> cases = {
      {"a|b|aΣ*a|bΣ*b", "a|b|aΣ*a|bΣ*b|<bΣ*a>|aΣ*bb",
       R"(the underlined bΣ*a matches all of "ba". No word that is matched through this part is in the language.)"},
      {"Σ*ab", "Σ*(<ab|ba|>)",
       "the empty alternative of the underlined part matches ε. The only words that this part adds "
       "to your regex are wrong ones."},
      {"Σ*ab", "Σ*a<b*>",
       R"("a" is matched as a · [ε], where [ε] comes from the underlined b*. This part allows too much: "b" is fine there, as in "ab", but ε is not.)"},
      {"bba(ab)*aa", "bba(ab)*(aa|<b>)",
       R"("bbab" is matched as bba · [b], where [b] comes from the underlined b. No word that is matched through this part is in the language.)"},
      {"ab", "a<[a-b]>",
       R"("aa" is matched as a · [a], where [a] comes from the underlined a ∪ b. This part allows too much: "b" is fine there, as in "ab", but "a" is not.)"},
      {"aaΣ*", "<b>|bb",
       R"(the underlined b matches all of "b". Something else is needed there. As it stands, your regex matches no word of the language.)"},
      {"Σ*ab", "a*b*a<b>",
       R"(matching "baab" gets as far as "ba". There your regex expects "b" next, but the word goes on with "a".)"},
      {"aΣ*", "a<a>*|ab",
       R"(matching "aab" gets as far as "aa". There your regex allows only "a" next, but the word goes on with "b".)"},
      {"ab*", "<a>",
       R"(matching "ab" gets as far as "a". There your regex is at its end, but the word goes on with "b".)"},
      {"Σ*a", "<a>a*", R"(a match can begin only with "a", so "ba" fails at its first symbol.)"},
      {"Σ*a", "Σ*a(<a|b>){2}",
       R"(your regex can read all of "a", but cannot stop there: it expects more, such as the underlined a ∪ b. Its shortest match that begins this way is "aaa".)"},
      {"a*", "x = <a>\nx x*",
       R"(your regex cannot match ε: it expects more, such as the underlined a. Its shortest match is "a".)"}};
  for (const auto& [key, marked, expected] : cases) {
    std::string answer = replace_all(replace_all(marked, "<", ""), ">", "");
    const Result result = grade_answer(*hinted_regex(key), answer);
    INFO(marked << "\n" << texts(result));
    const Span span = result.blamed_span().value();
    CHECK(answer.insert(span.end, ">").insert(span.begin, "<") == marked);
    CHECK(message_with(result, "diagnosis")->text == std::string("Hint: ") + expected);
  }
}

TEST_CASE("when the work runs out, a diagnosis claims less and the verdict stays") {
  ReasonCounts counts;
  for (int work = 4'000; work < 4'000'000; work += work / 4) {
    const auto exercise = hinted_regex("Σ*abab", fmt::format(", limits: {{work: {}}}", work));
    const Result result = grade_answer(*exercise, "Σ*abab|(a|b)*ab*");
    REQUIRE(result.verdict == Verdict::incorrect);
    ++counts[result.diagnosis ? Diagnosed(*exercise, result).text("reason") : "none"];
  }
  CHECK((counts.contains("none") && counts.contains("matched") && counts.contains("needless")));
}

}  // namespace myhill::test
