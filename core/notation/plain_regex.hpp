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
  // The same, for a tree without spans.
  [[nodiscard]] bool read(std::string_view text, Regex& regex) const;
  // A plain text with | for each + that stands before an operand.
  [[nodiscard]] std::string with_plus_as_union(std::string_view text) const;

 private:
  enum class Sign : std::uint8_t { other, symbol, open, close, bar, postfix };

  struct Meaning {
    Sign sign = Sign::other;
    std::uint8_t symbol = 0;
    RegexOp op = RegexOp::nothing;
  };

  template <class Builder>
  [[nodiscard]] bool parse(std::string_view text, Builder builder) const;

  std::array<Meaning, 256> meanings_{};
};

}  // namespace myhill
