#pragma once

#include "core/automata/machine.hpp"

namespace myhill {

// Numbers the states, unless every one has a name of its own that a table can hold.
Machine with_plain_names(Machine machine);

// The first cell of a state's row.
std::string with_marks(const std::string& name, bool is_start, bool is_accepting);

struct LaidOutTable {
  std::string text;
  std::vector<std::vector<Span>> places;  // of each row's cells
};

// Lines up the columns. The rows must be of one length.
LaidOutTable lay_out(const std::vector<std::vector<std::string>>& rows, std::string_view gap);

// A table that read_table reads back. The names must be plain.
std::string write_table(const Machine& machine, const Alphabet& alphabet);

}  // namespace myhill
