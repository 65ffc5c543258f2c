#include "core/notation/recipe_reader.hpp"

#include "core/notation/recipe_resolver.hpp"

namespace myhill {

RecipeText read_recipe(std::string_view answer, const RecipeSetting& setting) {
  RecipeOutline outline = read_outline(answer, setting);
  RecipeText text{{}, outline.text, outline.doubts};
  // A construction that is all in words is for a person, however harmless each sentence looks.
  if (outline.definitions.empty() && outline.doubts.empty() && has(trim(answer), " "))
    text.leftovers.push_back(left_over(answer, {0, answer.size()}));
  try {
    const Glossary glossary(outline, setting);
    std::exception_ptr refusal;
    unsigned met = 0;
    for (unsigned flipped = 0; flipped <= met; ++flipped) {
      if ((flipped & ~met) != 0) continue;
      try {
        text.readings.push_back(Resolver(outline, glossary, setting, flipped, met).run());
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
