// A target as the conditions that its spec combines, so that feedback can say which one a word
// meets or breaks.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/automata/nfa.hpp"

namespace myhill {

// What is said of a word, as in `ends in "ba"` and `does not end in "ba"`.
struct Phrase {
  std::string if_met, if_broken;
};

struct Condition {
  enum class Is : std::uint8_t { plain, all, any, negation, just_one };
  using Shared = std::shared_ptr<const Condition>;

  Is is = Is::plain;
  std::vector<Shared> parts{};
  std::size_t size = 1;  // with all its parts
  // Of a plain one. A regex or an automaton has no phrase, as that would show the key.
  Nfa nfa = Nfa();
  Phrase phrase{};
};

// Nothing if a part is missing, or there are too many to walk through.
Condition::Shared combined(Condition::Is is, std::vector<Condition::Shared> parts);

}  // namespace myhill
