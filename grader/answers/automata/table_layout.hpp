// Finds the grid in a table's text: which lines are rows, what separates cells, and which row is
// the header. Separators are tried in turn, and the first under which every row fits is taken.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

// A state's name with the marks around it taken off.
struct MarkedName {
  std::string_view name;
  bool start = false;
  bool accepting = false;
  bool emphasised = false;  // bold, underlined or boxed
  bool dashed = false;      // some books mark the start with -, and accepting states with +
};

MarkedName read_marks(std::string_view cell);
// Adds what words such as "start, accepting" say. False, with nothing added, for any other text.
bool read_worded_marks(std::string_view text, MarkedName& marked);

// A line such as "start: q0" or "F = {q1, q2}".
struct Declaration {
  enum class Of : std::uint8_t { start, accepting, states, ignored, transitions, trap } of;
  std::string_view value;
  enum class Force : std::uint8_t {
    stated,
    in_words,        // part of a sentence, whose other words must not become states
    unless_defined,  // a name in a 5-tuple, which another line may define
    or_all_states,   // S, which is the set of states if something else is the start
  } force = Force::stated;
};

struct TableLines {
  std::vector<std::string_view> rows;
  std::vector<Declaration> declarations;
};

struct Grid {
  struct Row {
    MarkedName state;
    std::vector<std::string_view> cells;  // one per column
    std::size_t cells_written = 0;
  };
  std::vector<std::vector<Word>> columns;  // what each one reads
  std::vector<Row> rows;
  std::vector<std::string> notes;
  std::vector<std::string_view> titles{};  // the lines above the header
};

// Every view points into `text`.
TableLines table_lines(std::string_view text, const Alphabet& alphabet);
// Nothing if no line is a header. Throws SyntaxError if one is, and the rows do not fit it.
std::optional<Grid> find_grid(std::string_view text, const std::vector<std::string_view>& rows,
                              const Alphabet& alphabet);
// Splits at spaces, bars and ampersands outside brackets.
std::vector<std::string_view> spaced_cells(std::string_view row, const Alphabet& alphabet);

}  // namespace myhill
