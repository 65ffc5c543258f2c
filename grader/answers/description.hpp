// Reads a regex or an automaton in any supported format. The format is told from the content.
#pragma once

#include <optional>

#include "core/automata/machine.hpp"
#include "core/notation/regex_reader.hpp"
#include "core/notation/table_reader.hpp"

namespace myhill {

struct ReadOptions {
  const Alphabet& alphabet;
  const Limits& limits;
  Plus plus = Plus::automatic;
  // What was asked for decides only which error is shown for text that is neither.
  bool expect_automaton = false;
  bool expect_regex = false;
  CellMeaning cells = CellMeaning::rows_or_sets;
};

// Exactly one of the two is set.
struct Description {
  std::optional<RegexText> regex;
  std::optional<Machine> machine;

  [[nodiscard]] Nfa nfa(const ReadOptions& options) const;
};

// Throws SyntaxError or LimitReached.
Description read_description(std::string_view text, const ReadOptions& options);

}  // namespace myhill
