#include "core/automata/alphabet.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {

Word stretch(const Word& word, std::size_t begin, std::size_t end) {
  return {word.begin() + static_cast<std::ptrdiff_t>(begin),
          word.begin() + static_cast<std::ptrdiff_t>(end)};
}

Word concatenated(const std::vector<Word>& pieces) {
  Word word;
  for (const Word& piece : pieces) word.insert(word.end(), piece.begin(), piece.end());
  return word;
}

Alphabet::Alphabet(std::string_view symbols) {
  for (const char32_t character : characters(symbols)) add(character);
}

void Alphabet::add(char32_t character) {
  if (has(character)) return;
  characters_ += character;
  names_.push_back(utf8(character));
  if (character < ascii_.size()) ascii_[character] = size();
}

std::optional<Word> Alphabet::word(std::string_view text) const {
  Word result;
  for (const char32_t character : characters(text)) {
    const auto symbol = find(character);
    if (!symbol) return std::nullopt;
    result.push_back(*symbol);
  }
  return result;
}

std::string Alphabet::spell(const Word& word) const {
  std::string text;
  for (const Symbol symbol : word) {
    for (const char byte : names_[symbol]) text += byte;
  }
  return text;
}

std::string Alphabet::show(const Word& word) const {
  constexpr std::size_t countable_by_eye = 12;
  if (word.empty()) return "the empty word ε";
  if (word.size() <= countable_by_eye) return quote(spell(word));
  return fmt::format("{} ({} symbols)", quote(spell(word)), word.size());
}

std::string Alphabet::show() const { return "{" + join(names_, ", ") + "}"; }

void Alphabet::reject(char32_t character, Span where) const {
  const std::string name = utf8(character);
  std::string cause = fmt::format("{} is not in the alphabet {}.", quote(name), show());
  for (const std::string& known : names_) {
    if (lower(known) == lower(compatibility_form(name)))
      cause += fmt::format(" Did you mean {}?", quote(known));
  }
  throw UnknownSymbol(cause, where, character);
}

}  // namespace myhill
