// Slow, plain definitions of what regexes and automata mean. They share no logic with the product.
#pragma once

#include <functional>
#include <random>

#include "core/automata/compare.hpp"

namespace myhill::test {

struct Tree {
  char op;  // a letter, e for ε, 0 for ∅, or one of | . * + ?
  std::vector<Tree> operands{};

  // Fully bracketed, with | for union and ^+ for repetition.
  [[nodiscard]] std::string text() const;
  [[nodiscard]] bool matches(const std::string& word) const;
};

// Every tree over {a, b} with exactly this many nodes.
std::vector<Tree> all_trees(int size);

// By length, and then alphabetically.
std::vector<std::string> words_up_to(std::size_t length, std::string_view symbols = "ab");

// Gives the same numbers with every standard library, unlike the standard distributions.
class Random {
 public:
  explicit Random(std::uint32_t seed) : engine_(seed) {}
  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(engine_() % bound); }
  template <class Items>
  auto pick(const Items& items) {
    return *(items.begin() + below(items.size()));
  }

  Tree tree(int size, std::string_view operators = "||...*+?");
  Nfa nfa(State states, bool empty_moves);
  Nfa dfa(State states);
  // Changes one accepting mark, the start or one transition, though perhaps to no effect.
  Nfa slipped(Nfa nfa, bool deterministic);

 private:
  std::mt19937 engine_;
};

StateSet oracle_states(const Nfa& nfa, const Word& word);
bool oracle_accepts(const Nfa& nfa, const Word& word);

// Where a word leaves two automata.
struct Situation {
  Word word;  // the first that does
  StateSet target, answer;
};

// Exact: a breadth-first walk over pairs of std::set.
std::vector<Situation> oracle_situations(const Nfa& target, const Nfa& answer);
Difference oracle_difference(const Nfa& target, const Nfa& answer);

}  // namespace myhill::test
