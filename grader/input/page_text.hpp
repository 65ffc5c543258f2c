// Sets a page in the notation that the answer readers know: a superscript is ^{...}, a table is as
// in page_table.hpp, and a numbered paragraph begins with its number.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grader/input/page_table.hpp"

namespace myhill {

class PageText {
 public:
  void add(std::string_view text, unsigned style = 0);
  // The next text opens a heading or an item.
  void open(unsigned block) { opening_ = block; }
  void end_line();
  // HTML may leave any of these out. Each begins or ends what it must.
  void begin_table();
  void begin_row();
  void begin_cell(PageCell::Merged merged = PageCell::Merged::no);
  void add_cell(const Page& content);
  void end_cell();
  void end_table();
  [[nodiscard]] Page finish();

 private:
  struct OpenTable : PageTable {
    bool is_in_cell = false;
  };

  // Text between a table's cells, such as its caption, goes before the table.
  Page& current();

  Page page_;
  unsigned opening_ = 0;
  bool ends_raised_ = false;
  std::vector<OpenTable> tables_;  // the outermost first
  std::size_t too_deep_ = 0;       // further tables, whose cells count as the deepest one's
};

// The label of a list's item. `style` is one of 1, a, A, i and I; any other counts in digits.
std::string list_number(std::size_t number, std::string_view style);

}  // namespace myhill
