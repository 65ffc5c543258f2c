#include "tests/support/diagnoses.hpp"

#include "core/support/text.hpp"
#include "tests/support/catch.hpp"

namespace myhill::test {

Diagnosed::Diagnosed(const Exercise& exercise, Result graded)
    : result(std::move(graded)), alphabet_(exercise.alphabet) {
  REQUIRE(result.diagnosis != nullptr);
  fields_ = parse_json(result.diagnosis->fields.str());
  const auto is_read = [](const Message& message) {
    return !message.is_aside && !is_one_of(message.code, {"reading", "not-deterministic"});
  };
  REQUIRE(std::count_if(result.messages.begin(), result.messages.end(), is_read) <= 3);
  REQUIRE(!message_with(result, "diagnosis")->is_aside);
}

const std::string& Diagnosed::text(std::string_view key) const { return fields_.find(key)->text; }

Word Diagnosed::word(std::string_view key) const { return alphabet_.word(text(key)).value(); }

std::vector<Word> Diagnosed::words(std::string_view key) const {
  std::vector<Word> found;
  for (const Value& item : fields_.find(key)->items)
    found.push_back(alphabet_.word(item.text).value());
  return found;
}

bool Diagnosed::says(const std::string& part) const {
  return has(message_with(result, "diagnosis")->text, part);
}

std::string Diagnosed::shown(const Word& word) const {
  return word.empty() ? "ε" : quote(alphabet_.spell(word));
}

void require_reasons(const ReasonCounts& counts, const std::vector<std::string>& reasons) {
  for (const std::string& reason : reasons) {
    INFO(reason);
    REQUIRE(counts.contains(reason));
    CHECK(counts.at(reason) >= 10);
  }
  CHECK(counts.size() == reasons.size());
}

Word operator+(Word word, const Word& more) {
  word.insert(word.end(), more.begin(), more.end());
  return word;
}

Word prefix_of(const Word& word, std::size_t length) {
  return {word.begin(), word.begin() + static_cast<std::ptrdiff_t>(length)};
}

Nfa after(Nfa nfa, const Word& word) {
  nfa.starts = oracle_states(nfa, word);
  return nfa;
}

std::optional<Word> first_word_of(const Nfa& nfa) {
  return oracle_difference(nfa, Nfa(nfa.symbols)).missing.word;
}

}  // namespace myhill::test
