// The steps of a closure argument. Each keeps a language regular, so if they lead to a set that is
// not regular, the language that they began with is not regular either.
#pragma once

#include "core/sets/set_language.hpp"

namespace myhill {

struct ClosureStep {
  enum class Does : std::uint8_t { complement, reverse, intersect, minus, unite, image, preimage };

  Does does;
  Nfa regular = Nfa();      // for intersect, minus and unite
  std::vector<Word> map{};  // as image_of() and preimage_of() take it
};

SetLanguage after_steps(SetLanguage language, const std::vector<ClosureStep>& steps,
                        Budget& budget);

}  // namespace myhill
