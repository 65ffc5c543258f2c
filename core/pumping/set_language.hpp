// A language in set-builder notation: the words that fit a pattern, under a condition.
// Whatever the condition says of a word variable is a measure of it, held in a numeric variable.
#pragma once

#include <string>

#include "core/automata/nfa.hpp"
#include "core/pumping/pattern.hpp"

namespace myhill {

struct WordUse {
  std::size_t variable = 0;
  bool reversed = false;
};

struct Variable {
  enum class Is : std::uint8_t { number, length, count, sameness };

  std::string name;
  Is is = Is::number;
  WordUse of{};     // for a measure
  Symbol symbol{};  // what is counted
  WordUse other{};  // sameness is 1 if `of` and `other` are equal, and otherwise 0
};

struct SetLanguage {
  // Exact. Gives values for the variables that show the word to be a member.
  [[nodiscard]] std::optional<Ranges> match(const Runs& word, Budget& budget) const;
  [[nodiscard]] bool contains(const Runs& word, Budget& budget) const {
    return match(word, budget).has_value();
  }

  Pattern pattern;  // without groups
  Expression condition;
  std::vector<Variable> variables;
  std::vector<std::size_t>
      word_lengths;  // for each word variable, the variable that holds its length
};

// Thrown with the reason why a set cannot be made into an automaton.
class NotPlainlyRegular : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Works where no unbounded variable is used twice or compared with another.
Nfa to_nfa(const SetLanguage& language, Symbol symbols, Budget& budget);

}  // namespace myhill
