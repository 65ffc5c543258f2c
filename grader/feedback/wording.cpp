#include "grader/feedback/wording.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {

std::string brief(const Word& word, const Alphabet& alphabet) {
  // Once their middles are cut out, two words may differ only in length.
  constexpr std::size_t longest_uncut = 80;
  if (word.size() > longest_uncut) return alphabet.show(word);
  return word.empty() ? "ε" : quote(alphabet.spell(word));
}

std::vector<std::string> spelt(const std::vector<Word>& words, const Alphabet& alphabet) {
  std::vector<std::string> texts;
  texts.reserve(words.size());
  for (const Word& word : words) texts.push_back(alphabet.spell(word));
  return texts;
}

std::string listed(std::vector<std::string> items, std::string_view conjunction) {
  const std::string last = std::move(items.back());
  items.pop_back();
  return items.empty() ? last : fmt::format("{} {} {}", join(items, ", "), conjunction, last);
}

std::string one_of(std::vector<std::string> items) {
  constexpr std::size_t most_listed = 4;
  if (items.size() > most_listed) {
    const std::size_t others = items.size() - (most_listed - 1);
    items.resize(most_listed);
    items.back() = fmt::format("one of {} others", others);
  }
  return listed(std::move(items), "or");
}

}  // namespace myhill
