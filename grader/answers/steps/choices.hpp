// The options that an answer picks, by letter or by their text: "B", "(b) and (d)", "B. a*b",
// "option B", or a list with "[x]" before those that count.
#pragma once

#include <set>

#include "core/automata/alphabet.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

struct Picks {
  std::set<std::size_t> options;
  Doubts doubts{};
  // Whether something is left over that names no option, and so may be only a remark.
  bool may_have_remarks = false;
};

inline constexpr std::size_t most_options = 26;

// "(A)" for the first.
std::string option_label(std::size_t option);

// Throws SyntaxError if the text does not begin with an option.
Picks read_picks(std::string_view answer, const std::vector<std::string>& options,
                 const Alphabet& alphabet);

}  // namespace myhill
