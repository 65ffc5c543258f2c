#include "tests/support/targets.hpp"

#include <fmt/format.h>

#include <map>

#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"

namespace myhill::test {
namespace {

Word word_of(const std::string& text) {
  Word word;
  for (const char symbol : text) word.push_back(symbol == 'a' ? 0 : 1);
  return word;
}

Predicate remembered(const Nfa& nfa) {
  return [nfa, known = std::make_shared<std::map<std::string, bool>>()](const std::string& text) {
    const auto [entry, is_new] = known->try_emplace(text);
    if (is_new) entry->second = oracle_accepts(nfa, word_of(text));
    return entry->second;
  };
}

}  // namespace

Operands::Operands(Random& random) {
  Nfa first = random.dfa(most_states);
  first.accepting[random.below(most_states)] = 1;
  const Nfa second = random.nfa(1 + random.below(most_states), true);
  l = remembered(first);
  m = remembered(second);
  yaml = fmt::format("L: {{automaton: {}}}, M: {{automaton: {}}}", as_tuple(first, ab),
                     as_tuple(second, ab));
}

void require_target(const std::string& language, const std::string& operands,
                    const Predicate& expected, std::size_t longest, const std::string& kind) {
  const std::string text = fmt::format(
      "{{kind: {}, alphabet: ab, language: {}, languages: {{{}}}}}", kind, language, operands);
  INFO(text);
  const auto exercise = exercise_from(text);
  std::vector<std::string> misjudged;
  for (const std::string& word : words_up_to(longest)) {
    Budget budget;
    if (exercise->language.contains(word_of(word), budget) != expected(word))
      misjudged.push_back(word);
  }
  INFO(join(misjudged, " "));
  REQUIRE(misjudged.empty());
}

long count(const std::string& word, char symbol) {
  return std::count(word.begin(), word.end(), symbol);
}

std::string reversed(const std::string& word) { return {word.rbegin(), word.rend()}; }

bool some_word(std::size_t longest, const Predicate& test) {
  const std::vector<std::string> words = words_up_to(longest);
  return std::any_of(words.begin(), words.end(), test);
}

bool some_cut(const std::string& word, const PairPredicate& test) {
  for (std::size_t at = 0; at <= word.size(); ++at) {
    if (test(word.substr(0, at), word.substr(at))) return true;
  }
  return false;
}

bool some_deal(const std::string& word, const PairPredicate& test) {
  for (std::size_t choice = 0; choice < std::size_t{1} << word.size(); ++choice) {
    std::array<std::string, 2> hands;
    for (std::size_t at = 0; at < word.size(); ++at) hands[(choice >> at) % 2] += word[at];
    if (test(hands[0], hands[1])) return true;
  }
  return false;
}

}  // namespace myhill::test
