// What the tests of automata's and regexes' diagnoses share.
#pragma once

#include <map>

#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {

// A wrong answer's diagnosis, as a program would get it.
class Diagnosed {
 public:
  // Fails the test if there is none.
  Diagnosed(const Exercise& exercise, Result graded);

  [[nodiscard]] const std::string& text(std::string_view key) const;
  [[nodiscard]] Word word(std::string_view key) const;
  [[nodiscard]] std::vector<Word> words(std::string_view key) const;
  [[nodiscard]] bool says(const std::string& part) const;
  // As the sentence shows a word.
  [[nodiscard]] std::string shown(const Word& word) const;

  Result result;

 private:
  const Alphabet& alphabet_;
  Value fields_;
};

using ReasonCounts = std::map<std::string, int>;
// Fails unless just these reasons were met, each often enough to have been tested.
void require_reasons(const ReasonCounts& counts, const std::vector<std::string>& reasons);

Word operator+(Word word, const Word& more);
Word prefix_of(const Word& word, std::size_t length);
// The words that can follow this one.
Nfa after(Nfa nfa, const Word& word);
std::optional<Word> first_word_of(const Nfa& nfa);

}  // namespace myhill::test
