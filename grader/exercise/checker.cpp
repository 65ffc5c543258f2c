#include "grader/exercise/checker.hpp"

#include "core/support/text.hpp"

namespace myhill {

std::string Checker::reading_of(std::string_view answer) const {
  constexpr std::size_t longest_reading = 1000;
  return abridge(trim(answer), longest_reading);
}

bool Checker::is_same_answer(std::string_view answer, std::string_view mistake) const {
  const auto squeezed = [](std::string_view text) {
    std::string kept(text);
    std::erase_if(kept, [](char c) { return holds(std::string_view(" \t\n\"',{}"), c); });
    return kept;
  };
  return squeezed(answer) == squeezed(mistake);
}

}  // namespace myhill
