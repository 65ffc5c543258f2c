// Sets a page's table as text. A real table's rows become cells between bars. A box around an
// answer gives only what is in it, because a reader would take its borders for unions.
#pragma once

#include <string>
#include <vector>

namespace myhill {

struct PageTable {
  // It has one column or only labelled answers, or it holds a real table.
  [[nodiscard]] bool is_a_box() const;
  [[nodiscard]] std::string text() const;

  std::vector<std::vector<std::string>> rows{};  // a cell may have several lines
  bool holds_a_table = false;
};

}  // namespace myhill
