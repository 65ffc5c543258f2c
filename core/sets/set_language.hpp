// A language in set-builder notation: the words that fit a pattern, under a condition.
// Whatever the condition says of a word variable is a measure of it, held in a numeric variable.
// A set may instead be made from other sets: set_algebra.hpp builds those.
#pragma once

#include <memory>
#include <string>

#include "core/automata/dfa.hpp"
#include "core/sets/pattern.hpp"

namespace myhill {

struct WordUse {
  std::size_t variable = 0;
  bool reversed = false;
  friend bool operator==(const WordUse&, const WordUse&) = default;
};

struct Variable {
  enum class Is : std::uint8_t {
    number,
    length,
    count,
    sameness,
    occurrences,  // of `word`, which may overlap
    numeral,      // its value in binary, where `symbol` is the digit 1
    balance,      // 1 if its brackets match; `word` lists each opening one and then its partner
    membership,   // 1 if `automaton` accepts it
  };

  // Whether a member is found by choosing its value; the others follow from the words.
  [[nodiscard]] bool is_chosen() const { return is <= Is::length; }
  // Whether both measure the same thing, whatever their names.
  [[nodiscard]] bool is_like(const Variable& variable) const;

  std::string name;
  Is is = Is::number;
  WordUse of{};     // for a measure
  Symbol symbol{};  // what is counted
  WordUse other{};  // sameness is 1 if `of` and `other` are equal, and otherwise 0
  Word word{};
  std::shared_ptr<const Dfa> automaton{};
};

// An image under a map that erases symbols has endless places to look for a word.
struct Belonging {
  bool is_member;
  bool is_sure = true;  // if not, a search was cut off
};

struct SetLanguage {
  enum class Made : std::uint8_t { by_pattern, any, all, complement, image, preimage };

  // Exact. Gives values for the variables that show the word to be a member.
  [[nodiscard]] std::optional<Ranges> match(const Runs& word, Budget& budget) const;
  [[nodiscard]] bool contains(const Runs& word, Budget& budget) const {
    return match(word, budget).has_value();
  }
  // The same, without throwing LimitReached where it is not sure.
  [[nodiscard]] Belonging look_for(const Runs& word, Budget& budget) const;
  // Calls `visit` on every set below this one that has a pattern.
  void each_pattern(const std::function<void(const SetLanguage&)>& visit) const;
  // Whether it is { w : ... } with nothing to choose, so that its condition can be negated.
  [[nodiscard]] bool tests_whole_word() const;

  Pattern pattern;  // without groups
  Expression condition;
  std::vector<Variable> variables;
  std::vector<std::size_t>
      word_lengths;  // for each word variable, the variable that holds its length

  Made made = Made::by_pattern;
  std::vector<SetLanguage> parts{};
  std::vector<Word> map{};                   // for an image or a preimage: each symbol's word
  std::shared_ptr<const Dfa> source_hull{};  // for an image: accepts at least the words of its part
};

// Thrown with the reason why a set cannot be made into an automaton.
class NotPlainlyRegular : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Works where no unbounded variable is used twice or compared with another.
Nfa to_nfa(const SetLanguage& language, Symbol symbols, Budget& budget);

}  // namespace myhill
