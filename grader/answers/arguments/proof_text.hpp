// A proof in sentences, as a row of words, formulas and punctuation. Plain text, Markdown and
// LaTeX all come out alike, and each formula is cut at its relation signs.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

struct ProofToken {
  enum class Is : std::uint8_t { word, formula, comma, stop };

  [[nodiscard]] bool is_formula() const { return is == Is::formula; }
  // `list` has single spaces between its words.
  [[nodiscard]] bool is_word_of(std::string_view list) const;

  Is is;
  std::string text;  // a word is in lower case
  Span span;
  std::size_t sentence = 0;
  std::vector<std::string> sides{};
  std::vector<std::string> signs{};  // between the sides, each in one spelling: = ≠ < ≤ > ≥ ∈ ∉ →
};

class ProofText {
 public:
  // Throws LimitReached for a text too long to be a proof.
  ProofText(std::string_view text, const Alphabet& alphabet);

  [[nodiscard]] std::size_t size() const { return tokens_.size(); }
  // Past either end, a stop.
  const ProofToken& operator[](std::size_t at) const { return at < size() ? tokens_[at] : end_; }
  [[nodiscard]] auto begin() const { return tokens_.begin(); }
  [[nodiscard]] auto end() const { return tokens_.end(); }
  [[nodiscard]] ProofText from(std::size_t first) const;

  [[nodiscard]] std::size_t words() const;
  [[nodiscard]] bool says(std::string_view list) const;
  [[nodiscard]] bool sentence_says(std::size_t at, std::string_view list) const;
  // Whether one of the `reach` words before, or after, is listed. A formula or a stop ends the
  // look.
  [[nodiscard]] bool follows(std::size_t at, std::size_t reach, std::string_view list) const;
  [[nodiscard]] bool precedes(std::size_t at, std::size_t reach, std::string_view list) const;
  // The next formula of the sentence, with at most `reach` other tokens between.
  [[nodiscard]] std::optional<std::size_t> next_formula(std::size_t at, std::size_t reach) const;

 private:
  [[nodiscard]] bool is_near(std::size_t at, bool forwards, std::size_t reach,
                             std::string_view list) const;

  std::vector<ProofToken> tokens_;
  ProofToken end_{ProofToken::Is::stop, "", {}, SIZE_MAX};
};

// Whether the text is in braces, as a set is.
bool is_set_text(std::string_view text);
std::string without_spaces(std::string text);

}  // namespace myhill
