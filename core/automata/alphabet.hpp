// A symbol is its position in the alphabet, so comparing symbols compares them in the order in
// which the exercise lists them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/error.hpp"

namespace myhill {

using Symbol = std::uint32_t;
using Word = std::vector<Symbol>;

Word stretch(const Word& word, std::size_t begin, std::size_t end);
Word concatenated(const std::vector<Word>& pieces);

class Alphabet {
 public:
  Alphabet() = default;
  // One symbol per character; repeats are dropped.
  explicit Alphabet(std::string_view symbols);

  void add(char32_t character);

  [[nodiscard]] std::optional<Symbol> find(char32_t character) const {
    if (character < ascii_.size()) {
      return ascii_[character] == 0 ? std::nullopt : std::optional(ascii_[character] - 1);
    }
    const std::size_t at = characters_.find(character);
    return at == std::u32string::npos ? std::nullopt : std::optional(static_cast<Symbol>(at));
  }

  [[nodiscard]] bool has(char32_t character) const { return find(character).has_value(); }
  [[nodiscard]] Symbol size() const { return static_cast<Symbol>(characters_.size()); }
  [[nodiscard]] const std::string& name(Symbol symbol) const { return names_[symbol]; }
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

  // The word that `text` spells, if all its characters are symbols.
  [[nodiscard]] std::optional<Word> word(std::string_view text) const;
  [[nodiscard]] std::string spell(const Word& word) const;
  // For messages: in quotes, abridged when long, and ε by name.
  [[nodiscard]] std::string show(const Word& word) const;
  // "{a, b}".
  [[nodiscard]] std::string show() const;

  [[noreturn]] void reject(char32_t character, Span where) const;

 private:
  std::u32string characters_;
  std::vector<std::string> names_;
  std::array<Symbol, 128> ascii_{};  // the symbol plus one, or 0
};

}  // namespace myhill
