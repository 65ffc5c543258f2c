// Reads a transition table, or a list with one transition per row.
#pragma once

#include "core/automata/machine.hpp"
#include "core/support/limits.hpp"

namespace myhill {

enum class CellMeaning : std::uint8_t {
  rows_or_sets,  // a cell names a row, or else is a set of rows
  one_name,      // a cell is one state's name, even without a row: for worked constructions
};

// Whether the text was meant as a table, whether or not it can be read.
bool looks_like_table(std::string_view text, const Alphabet& alphabet);

Machine read_table(std::string_view text, const Alphabet& alphabet, const Limits& limits = {},
                   CellMeaning meaning = CellMeaning::rows_or_sets);

}  // namespace myhill
