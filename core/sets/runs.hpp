// A word as runs of equal symbols, so that a^(p!) takes no more room than a^p.
#pragma once

#include "core/automata/alphabet.hpp"
#include "core/sets/expression.hpp"

namespace myhill {

class Runs {
 public:
  struct Run {
    Symbol symbol;
    Integer length;
    friend bool operator==(const Run&, const Run&) = default;
  };

  Runs() = default;
  explicit Runs(const Word& word);

  // These throw LimitReached when the length overflows or the budget runs out.
  void append(Symbol symbol, Integer length);
  void append(const Runs& other, Integer copies, Budget& budget);

  [[nodiscard]] Runs slice(Integer from, Integer to) const;
  [[nodiscard]] Runs reversed() const;
  // x yⁱ z, where y lies between the two positions.
  [[nodiscard]] Runs pumped(Integer y_begin, Integer y_end, Integer i, Budget& budget) const;
  // How many whole copies of `base` follow position `from`. `base` is not a power of a shorter
  // word.
  [[nodiscard]] Integer copies_at(Integer from, const Word& base) const;
  [[nodiscard]] Integer count(Symbol symbol) const;
  [[nodiscard]] Integer length() const { return length_; }
  [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }

  // Throws LimitReached for a word too long to write out.
  [[nodiscard]] Word word() const;
  // In full while it can be counted by eye, and otherwise as in a^41 b^20.
  [[nodiscard]] std::string show(const Alphabet& alphabet) const;

  friend bool operator==(const Runs&, const Runs&) = default;

 private:
  std::vector<Run> runs_;
  Integer length_ = 0;
};

inline constexpr Integer longest_written_word = 10'000'000;

}  // namespace myhill
