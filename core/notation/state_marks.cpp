// The marks that say, beside a state's name, that it is a start or an accepting state.
#include "core/notation/table_layout.hpp"
#include "core/support/text.hpp"

namespace myhill {

MarkedName read_marks(std::string_view cell) {
  MarkedName marked;
  const auto take_front = [&](std::initializer_list<std::string_view> marks) {
    return std::any_of(marks.begin(), marks.end(),
                       [&](std::string_view mark) { return consume(cell, mark); });
  };
  const auto take_back = [&](std::initializer_list<std::string_view> marks) {
    return std::any_of(marks.begin(), marks.end(), [&](std::string_view mark) {
      if (!cell.ends_with(mark)) return false;
      cell.remove_suffix(mark.size());
      return true;
    });
  };
  for (;;) {
    cell = trim(cell);
    if (cell.size() > 4 && cell.starts_with("**") && cell.ends_with("**")) {
      cell = cell.substr(2, cell.size() - 4);
    } else if (take_front({"-->", "->", "=>", "–>", "—>", ">", "→", "⟶", "⇒", "➔", "\\rightarrow",
                           "\\longrightarrow", "\\Rightarrow", "\\to", "-&gt;", "&gt;",
                           "&rarr;"})) {
      marked.start = true;
    } else if (take_front({"*", "∗", "⋆", "★", "@", "\\*", "\\star", "\\ast", "^*", "{}^*"}) ||
               take_back({"^{*}", "^*", "^\\star", "^\\ast", "\\*", "*", "∗", "⋆", "★", "\\star",
                          "\\ast"})) {
      marked.accepting = true;
    } else if (!take_front({"$", "`", "\"", "'", "\\,", "\\ ", "~"}) &&
               !take_back({"$", "`", "\"", ":"})) {
      marked.name = cell;
      return marked;
    }
  }
}

}  // namespace myhill
