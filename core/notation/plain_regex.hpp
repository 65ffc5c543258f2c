// A short cut for the plainest regexes: symbols, round brackets, |, * and ?, and + where it can
// only repeat. One pass over the text gives the automaton, with no tokens, tree or allocation.
//
// It declines whatever else it meets, errors included, and regex_reader.hpp then reads the text.
#pragma once

#include "core/automata/position_nfa.hpp"
#include "core/notation/regex_reader.hpp"

namespace myhill {

class PlainRegexReader {
 public:
  PlainRegexReader(const Alphabet& alphabet, Plus plus, const Limits& limits);

  // Whether the text was plain. If not, `nfa` is of no use.
  [[nodiscard]] bool read(std::string_view text, PositionNfa& nfa) const;

 private:
  enum class Sign : std::uint8_t { other, symbol, open, close, bar, postfix };

  struct Meaning {
    Sign sign = Sign::other;
    std::uint8_t symbol = 0;
    bool may_skip = false;
    bool may_repeat = false;
  };

  std::array<Meaning, 256> meanings_{};
};

}  // namespace myhill
