#include "core/notation/table_reader.hpp"

#include <fmt/core.h>

#include "core/notation/sketch.hpp"
#include "core/notation/spellings.hpp"
#include "core/notation/table_layout.hpp"
#include "core/notation/transition_list.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

class TableReader {
 public:
  TableReader(std::string_view text, const Alphabet& alphabet, const Limits& limits,
              CellMeaning meaning)
      : text_(text),
        alphabet_(alphabet),
        meaning_(meaning),
        lines_(table_lines(text, alphabet)),
        sketch_(alphabet, limits) {}

  Machine run() {
    if (!read_rows()) explain_header();
    for (const Declaration& declaration : lines_.declarations) {
      if (declaration.of != Declaration::Of::start && declaration.of != Declaration::Of::accepting)
        continue;
      for (const State state : states_in(declaration.value)) {
        declaration.of == Declaration::Of::start ? sketch_.mark_start(state)
                                                 : sketch_.mark_accepting(state);
      }
    }
    return sketch_.finish(
        fmt::format("Put -> before its name, as in \"-> {}\", and * before each accepting state.",
                    abridge(first_name_.empty() ? "q0" : first_name_)),
        place(first_name_.empty() ? text_.substr(0, 0) : first_name_));
  }

 private:
  [[nodiscard]] Span place(std::string_view part) const { return span_in(text_, part); }

  bool read_rows() {
    std::optional<Grid> grid;
    try {
      grid = find_grid(text_, lines_.rows, alphabet_);
    } catch (const SyntaxError&) {
      // "0 1 2" is a header over {0,1,2}, and also a transition from state 0.
      if (lines_.declarations.empty() || !read_list()) throw;
      return true;
    }
    if (!grid) return !header_has_stray_symbol() && read_list();
    for (std::string& note : grid->notes) sketch_.note(std::move(note));
    for (const Grid::Row& row : grid->rows) {
      if (sketch_.find(state_key(row.state.name)))
        throw SyntaxError(fmt::format("state {} has two rows.", quote(row.state.name)),
                          place(row.state.name));
      declare(row.state);
    }
    declare_listed_states();
    for (State from = 0; from < grid->rows.size(); ++from) {
      for (std::size_t column = 0; column < grid->columns.size(); ++column) {
        const std::string_view cell = grid->rows[from].cells[column];
        for (const State to : states_in(cell)) {
          for (const Word& word : grid->columns[column])
            sketch_.connect(from, word, to, place(cell));
        }
      }
    }
    return true;
  }

  bool read_list() {
    const auto list = as_list(lines_.rows, alphabet_);
    if (!list || (list->empty() && lines_.declarations.empty())) return false;
    declare_listed_states();
    for (const Transition& row : *list) declare(read_marks(row.from));
    rows_are_optional_ =
        std::none_of(lines_.declarations.begin(), lines_.declarations.end(),
                     [](const Declaration& line) { return line.of == Declaration::Of::states; });
    for (const Transition& row : *list) {
      const State from = declare(read_marks(row.from));
      const MarkedName target = read_marks(row.to);
      for (const State to : states_in(target.name)) {
        if (target.accepting) sketch_.mark_accepting(to);
        sketch_.connect_labelled(from, row.label, to, place(row.label));
      }
    }
    return true;
  }

  State declare(const MarkedName& marked) {
    if (first_name_.empty()) first_name_ = marked.name;
    const State state = sketch_.typed_state(marked.name, place(marked.name));
    if (marked.start) sketch_.mark_start(state);
    if (marked.accepting) sketch_.mark_accepting(state);
    return state;
  }

  void declare_listed_states() {
    for (const Declaration& declaration : lines_.declarations) {
      if (declaration.of != Declaration::Of::states) continue;
      for (const std::string& name : set_members(declaration.value))
        sketch_.typed_state(name, place(declaration.value));
    }
  }

  StateSet states_in(std::string_view cell) {
    const std::string_view name = read_marks(cell).name;
    if (const auto row = sketch_.find(state_key(name))) return {*row};
    StateSet states;
    const std::vector<std::string> members = set_members(name);
    if (meaning_ == CellMeaning::one_name && !members.empty())
      return {sketch_.typed_state(name, place(cell))};
    for (const std::string& member : members) {
      const std::size_t at = cell.find(member);
      const Span where =
          place(at == std::string_view::npos ? cell : cell.substr(at, member.size()));
      states.push_back(rows_are_optional_ ? sketch_.typed_state(member, where)
                                          : sketch_.existing(state_key(member), where));
    }
    return states;
  }

  // The first row's cells, if they are all single characters and one fewer than the next row's.
  [[nodiscard]] std::vector<std::string_view> would_be_header() const {
    if (lines_.rows.size() < 2) return {};
    const auto cells_of = [](std::string_view row) {
      std::vector<std::string_view> cells = split_outside_brackets(row, " \t|,;&");
      std::erase_if(cells, [](std::string_view cell) { return read_marks(cell).name.empty(); });
      return cells;
    };
    std::vector<std::string_view> cells = cells_of(lines_.rows[0]);
    if (!cells.empty() && (cells[0] == "δ" || has(lower(cells[0]), "state")))
      cells.erase(cells.begin());
    const bool single = std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
      return character_count(cell) == 1;
    });
    return single && cells.size() + 1 == cells_of(lines_.rows[1]).size()
               ? cells
               : std::vector<std::string_view>{};
  }

  [[nodiscard]] bool header_has_stray_symbol() const { return !would_be_header().empty(); }

  [[noreturn]] void explain_header() const {
    const std::vector<std::string_view> cells = would_be_header();
    for (const std::string_view cell : cells) {
      read_word(cell, alphabet_, place(cell));
      if (std::count(cells.begin(), cells.end(), cell) > 1)
        throw SyntaxError(fmt::format("the header has two columns for {}.", quote(cell)),
                          place(cell));
    }
    throw SyntaxError(
        fmt::format(
            "expected a table: a header row with the symbols ({}), then a row for each state.",
            join(alphabet_.names(), " ")),
        place(trim(lines_.rows.empty() ? text_ : lines_.rows[0])));
  }

  std::string_view text_;
  const Alphabet& alphabet_;
  CellMeaning meaning_;
  TableLines lines_;
  Sketch sketch_;
  std::string_view first_name_;
  bool rows_are_optional_ = false;
};

}  // namespace

bool looks_like_table(std::string_view text, const Alphabet& alphabet) {
  for (const std::string_view mark : {"->", "→", "\\rightarrow", "\\begin{", "δ"}) {
    if (has(text, mark) && !alphabet.word(mark)) return true;
  }
  if (!has(trim(text), "\n")) return false;
  const TableLines lines = table_lines(text, alphabet);
  const auto declares_start = [&](const Declaration& line) {
    return line.of == Declaration::Of::start && text[span_in(text, line.value).begin - 1] != '=' &&
           has(text, ":");
  };
  if (std::any_of(lines.declarations.begin(), lines.declarations.end(), declares_start))
    return true;
  if (std::any_of(lines.rows.begin(), lines.rows.end(),
                  [](std::string_view row) { return read_marks(row).start; }))
    return true;
  try {
    return lines.rows.size() > 1 && find_grid(text, lines.rows, alphabet).has_value();
  } catch (const SyntaxError&) {
    return false;
  }
}

Machine read_table(std::string_view text, const Alphabet& alphabet, const Limits& limits,
                   CellMeaning meaning) {
  try {
    return TableReader(text, alphabet, limits, meaning).run();
  } catch (const SyntaxError&) {
    // Moodle exports a line break as three spaces.
    if (has(trim(text), "\n") || !has(text, "   ")) throw;
    return TableReader(replace_all(text, "   ", "  \n"), alphabet, limits, meaning).run();
  }
}

}  // namespace myhill
