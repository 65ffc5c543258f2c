// Finds the answer inside what a student wrote around it, for every kind.
//
// Dressing always comes off. A label or a final full stop could be part of the answer, so each
// gives two readings. Sentences come off last, a few more in each round, because some kinds read
// them.
#pragma once

#include <string_view>

#include "core/automata/alphabet.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

// Whether the text has none of the signs that wrapping needs, as most regexes have not.
bool is_bare(std::string_view text);

class Unwrapper {
 public:
  Unwrapper(std::string_view text, const Alphabet& alphabet, std::string_view exercise_id)
      : text_(text), alphabet_(alphabet), exercise_id_(exercise_id) {}

  // Views into the text. Empty when no further round would take off more.
  Readings<std::string_view> next_round();

 private:
  struct Allowance {
    std::size_t opening, closing;  // remarks
  };

  [[nodiscard]] Reading<std::string_view> peel(Allowance allowance, bool label,
                                               bool& label_first) const;
  void add_with_and_without_stop(Readings<std::string_view>& readings,
                                 const Reading<std::string_view>& reading) const;
  [[nodiscard]] std::string_view with_indentation(std::string_view part) const;

  std::string_view text_;
  const Alphabet& alphabet_;
  std::string_view exercise_id_;
  std::size_t round_ = 0;
  std::vector<Span> tried_;
};

}  // namespace myhill
