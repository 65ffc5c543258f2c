#include "core/notation/transition_list.hpp"

#include "core/notation/spellings.hpp"
#include "core/notation/table_layout.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string_view without_quotes(std::string_view cell) {
  return cell.size() > 2 && cell.starts_with('"') && cell.ends_with('"')
             ? cell.substr(1, cell.size() - 2)
             : cell;
}

// "p a q", "p, a, q", "p, a -> q", "p --a--> q", "p -> q: a" or "δ(p, a) = q".
std::optional<Transition> as_transition(std::string_view row, const Alphabet& alphabet) {
  row = trim(row);
  if (row.ends_with(';') || row.ends_with(',')) row.remove_suffix(1);
  const std::size_t name_begin = span_in(row, read_marks(row).name).begin;
  for (const std::string_view arrow : {"->", "→", "=>", "="}) {
    const std::size_t at = row.find(arrow, name_begin);
    if (at == std::string_view::npos || (arrow == "=" && alphabet.has('='))) continue;
    std::string_view left = trim(row.substr(0, at));
    const std::string_view right = trim(row.substr(at + arrow.size()));
    const bool applied = consume(left, "δ") || consume(left, "\\delta") ||
                         (left.starts_with("delta(") && consume(left, "delta")) ||
                         (left.starts_with("d(") && consume(left, "d"));
    if (left.starts_with('(') && left.ends_with(')') &&
        (applied || split_outside_brackets(left, ", ").size() == 1))
      left = left.substr(1, left.size() - 2);
    if (const std::size_t colon = right.find(':'); colon != std::string_view::npos) {
      return Transition{left, trim(right.substr(colon + 1)), trim(right.substr(0, colon))};
    }
    while (left.ends_with('-')) left = trim(left.substr(0, left.size() - 1));
    const std::size_t from = std::min(span_in(left, read_marks(left).name).begin, left.size());
    const std::string_view name = split_outside_brackets(left.substr(from), ", -")[0];
    const std::size_t end = span_in(left, name).end;
    const std::size_t label = left.find_first_not_of(", -", end);
    if (label == std::string_view::npos) return std::nullopt;
    return Transition{left.substr(0, end), left.substr(label), right};
  }
  for (const std::string_view separators : {"|", "&", ";", ",", "\t", " "}) {
    std::vector<std::string_view> cells =
        separators == " " ? spaced_cells(row, alphabet) : split_outside_brackets(row, separators);
    std::erase(cells, "");
    while (cells.size() > 3 && read_marks(cells[0]).name.empty()) {
      cells[1] = row.substr(0, span_in(row, cells[1]).end);
      cells.erase(cells.begin());
    }
    if (cells.size() == 3)
      return Transition{cells[0], without_quotes(cells[1]), without_quotes(cells[2])};
  }
  return std::nullopt;
}

bool is_list_header(const Transition& row) {
  const std::string middle = loose_name(row.label);
  return has(middle, "symbol") || has(middle, "input") ||
         is_one_of(middle, {"read", "on", "label", "letter", "char"});
}

}  // namespace

// Rows like "q0 a q1" list transitions. A state's name in the middle shows a grid without a header.
std::optional<std::vector<Transition>> as_list(const std::vector<std::string_view>& rows,
                                               const Alphabet& alphabet) {
  std::vector<Transition> list;
  for (const std::string_view row : rows) {
    const auto transition = as_transition(row, alphabet);
    if (!transition) return std::nullopt;
    if (list.empty() && is_list_header(*transition)) continue;
    const std::string label = without_markup(transition->label);
    if (list.empty() && character_count(label) > 1 && !spells_empty_word(label) &&
        !has(label, ",") && !alphabet.word(label))
      return std::nullopt;
    list.push_back(*transition);
  }
  return list;
}

}  // namespace myhill
