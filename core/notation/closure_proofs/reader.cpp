#include "core/notation/closure_proofs/reader.hpp"

#include "core/notation/closure_proofs/resolver.hpp"
#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

// As in "δ'(q, ε) = s  // for accepting q".
Doubts conditions_in_comments(std::string_view answer, const Alphabet& alphabet) {
  Doubts doubts;
  for (const std::string_view line : split(answer, '\n')) {
    const std::string_view rule = without_comment(line, alphabet);
    const std::string_view comment = line.substr(rule.size());
    const std::vector<std::string> words = words_of(comment);
    const bool narrows = any_listed(words, "if when unless only except") ||
                         (any_listed(words, "for where") &&
                          (any_listed(words, words_for_accepting) || any_listed(words, "f")));
    if (narrows && has(rule, "="))
      add_doubt(doubts, {"This comment may hold a condition, and was not taken into account.",
                         span_in(answer, comment), true});
  }
  return doubts;
}

}  // namespace

RecipeText read_recipe(std::string_view answer, const RecipeSetting& setting) {
  RecipeOutline outline = read_outline(answer, setting);
  RecipeText text{{}, outline.text, outline.doubts};
  if (outline.definitions.empty() && outline.signatures.empty()) {
    constexpr std::size_t fewest_words = 4;
    const std::vector<std::string> words = words_of(answer);
    if (static_cast<std::size_t>(
            std::count_if(words.begin(), words.end(), [](const std::string& word) {
              return word.size() > 1 && !is_digit(word.back());
            })) < fewest_words)
      throw SyntaxError("this is not a construction. Define Q', s', F' and δ', a line each.",
                        span_in(answer, trim(answer)));
    // One that is all in words is for a person, however harmless each sentence looks.
    text.leftovers = {left_over(answer, {0, answer.size()})};
  }
  try {
    const Glossary glossary(outline, setting);
    const Doubts comments = conditions_in_comments(answer, setting.alphabet);
    std::exception_ptr refusal;
    unsigned met = 0;
    for (unsigned flipped = 0; flipped <= met; ++flipped) {
      if ((flipped & ~met) != 0) continue;
      try {
        text.readings.push_back(Resolver(outline, glossary, setting, flipped, met).run());
        for (const Doubt& doubt : comments) add_doubt(text.readings.back().doubts, doubt);
      } catch (const SyntaxError&) {
        if (!refusal) refusal = std::current_exception();
      }
    }
    if (text.readings.empty()) std::rethrow_exception(refusal);
  } catch (const SyntaxError& error) {
    if (text.leftovers.empty()) throw;
    text.refusal = error;
  }
  return text;
}

}  // namespace myhill
