// Compares a spec's language over {a, b} with a plain predicate.
#pragma once

#include "core/support/text.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {

using Predicate = std::function<bool(const std::string&)>;
using PairPredicate = std::function<bool(const std::string&, const std::string&)>;

// L is a random DFA, and M a random NFA with ε-moves.
struct Operands {
  static constexpr State most_states = 3;

  explicit Operands(Random& random);

  Predicate l, m;
  std::string yaml;  // the entries of `languages`
};

// On every word up to that length.
void require_target(const std::string& language, const std::string& operands,
                    const Predicate& expected, std::size_t longest = 6,
                    const std::string& kind = "dfa");

long count(const std::string& word, char symbol);
std::string reversed(const std::string& word);
bool some_word(std::size_t longest, const Predicate& test);
// Into a front and a back.
bool some_cut(const std::string& word, const PairPredicate& test);
// Into two subsequences.
bool some_deal(const std::string& word, const PairPredicate& test);

}  // namespace myhill::test
