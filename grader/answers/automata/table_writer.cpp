#include "grader/answers/automata/table_writer.hpp"

#include <set>

#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_layout.hpp"

namespace myhill {

Machine with_plain_names(Machine machine) {
  std::set<std::string> keys;
  bool plain = machine.named_states() == machine.nfa.size();
  for (std::string& name : machine.names) {
    name = state_name(name);
    const bool one_cell = !name.empty() &&
                          name.find_first_of(" \t\n|&;:=\"#%\\") == std::string::npos &&
                          split_outside_brackets(name + " ,", ", ").size() == 3;
    plain = plain && one_cell && name != "-" && read_marks(name).name == name &&
            keys.insert(state_key(name)).second;
  }
  return plain ? std::move(machine) : with_numbered_states(std::move(machine.nfa));
}

std::string with_marks(const std::string& name, bool is_start, bool is_accepting) {
  return std::string(is_start ? "->" : "  ") + (is_accepting ? "* " : "  ") + name;
}

LaidOutTable lay_out(const std::vector<std::vector<std::string>>& rows, std::string_view gap) {
  std::vector<std::size_t> widths(rows.at(0).size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], character_count(row[i]));
  }
  LaidOutTable table;
  for (const auto& row : rows) {
    std::vector<Span>& places = table.places.emplace_back();
    for (std::size_t i = 0; i < row.size(); ++i) {
      places.push_back({table.text.size(), table.text.size() + row[i].size()});
      table.text += row[i];
      if (i + 1 < row.size())
        table.text.append(widths[i] - character_count(row[i]), ' ').append(gap);
    }
    table.text += '\n';
  }
  return table;
}

std::string write_table(const Machine& machine, const Alphabet& alphabet) {
  const Nfa& nfa = machine.nfa;
  const bool has_empty_moves = std::any_of(nfa.edges.begin(), nfa.edges.end(),
                                           [](const Edge& edge) { return edge.symbol == epsilon; });
  const std::size_t columns = nfa.symbols + (has_empty_moves ? 1 : 0);
  std::vector<StateSet> targets(nfa.size() * columns);
  for (const Edge& edge : nfa.edges)
    targets[edge.from * columns + std::min(edge.symbol, nfa.symbols)].push_back(edge.to);

  std::vector<std::vector<std::string>> rows{{"δ"}};
  rows[0].insert(rows[0].end(), alphabet.names().begin(), alphabet.names().end());
  if (has_empty_moves) rows[0].emplace_back("ε");
  for (State state = 0; state < nfa.size(); ++state) {
    rows.push_back(
        {with_marks(machine.names[state], holds(nfa.starts, state), nfa.accepts_in(state))});
    for (std::size_t column = 0; column < columns; ++column) {
      StateSet& cell = targets[state * columns + column];
      sort_unique(cell);
      rows.back().push_back(cell.empty()       ? "-"
                            : cell.size() == 1 ? machine.names[cell[0]]
                                               : machine.show_set(cell));
    }
  }
  return lay_out(rows, "  ").text;
}

}  // namespace myhill
