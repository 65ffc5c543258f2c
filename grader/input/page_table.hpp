// Sets a page's table as text. A real table's rows become cells between bars. A box around an
// answer gives only what is in it, because a reader would take its borders for unions.
#pragma once

#include <vector>

#include "grader/input/page.hpp"

namespace myhill {

struct PageCell : Page {
  // It is covered by the cell to its left, or by the one above.
  enum class Merged : std::uint8_t { no, left, above };
  Merged merged = Merged::no;
};

struct PageTable {
  // It has one column or only labelled answers, or it holds a real table.
  [[nodiscard]] bool is_a_box() const;
  void set_on(Page& page) const;

  std::vector<std::vector<PageCell>> rows{};  // a cell may have several lines
  bool holds_a_table = false;
};

}  // namespace myhill
