// What the cells of a table's header say about their columns.
#pragma once

#include "grader/answers/automata/table_layout.hpp"

namespace myhill {

// The cell above the states' names.
bool is_corner(std::string_view cell);
// What a column reads, if its header is "a", "a, b", "Input a", "δ(q, a)" or the like.
std::optional<std::vector<Word>> column_for(std::string_view cell, const Alphabet& alphabet);
// A word such as "Input", which stands beside a symbol.
bool is_header_filler(std::string_view cell, const Alphabet& alphabet);

// The first row's cells, if they are all single characters and one fewer than the next row's.
std::vector<std::string_view> would_be_header(const std::vector<std::string_view>& rows);
// Throws the SyntaxError that says why the first row is no header.
[[noreturn]] void explain_header(std::string_view text, const std::vector<std::string_view>& rows,
                                 const Alphabet& alphabet);

// The columns that read no symbol: "Accepting?", "Start", "Meaning".
class SideColumns {
 public:
  // Takes them out of the header. Where spaces separate cells, only a last column is known.
  SideColumns(std::vector<std::string_view>& header, const Alphabet& alphabet, bool spaced);

  // Takes their cells out of a row, and returns the marks in them. Throws SyntaxError.
  MarkedName take_from(std::vector<std::string_view>& row, std::string_view text) const;

 private:
  enum class Role : std::uint8_t { start, accepting, marks, remarks };

  struct Column {
    std::size_t position;
    Role role;
  };

  static std::optional<Role> role_of(std::string_view cell);

  std::vector<Column> columns_;  // from right to left
  std::size_t width_;
  bool spaced_;
  bool has_corner_ = false;
};

}  // namespace myhill
