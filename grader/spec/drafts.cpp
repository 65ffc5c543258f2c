#include "grader/spec/drafts.hpp"

#include <cmath>

#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_writers.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

[[noreturn]] void refuse_draft() { throw SyntaxError("the page's draft is damaged.", {}); }

const Value& part_of(const Value& value, std::string_view key) {
  const Value* part = value.find(key);
  if (part == nullptr) refuse_draft();
  return *part;
}

bool is_marked(const Value& state, std::string_view mark) {
  return part_of(state, mark).text == "true";
}

int whole_number(const Value& value, std::string_view key) {
  const double number = parse_decimal(part_of(value, key).text).value_or(0);
  return static_cast<int>(std::lround(std::clamp(number, -1e6, 1e6)));
}

// A row that is quite blank is left out, and has no places.
LaidOutTable table_of_rows(const Value& draft, const Limits& limits) {
  std::vector<std::vector<std::string>> lines{{"δ"}};
  for (const Value& column : part_of(draft, "columns").items) lines[0].push_back(column.text);
  std::vector<bool> is_written;
  std::uint64_t widest_cells = 0;
  for (const Value& row : part_of(draft, "rows").items) {
    const std::string& name = part_of(row, "name").text;
    std::vector<std::string> line{
        with_marks(name, is_marked(row, "start"), is_marked(row, "accepting"))};
    is_written.push_back(!trim(name).empty());
    for (const Value& cell : part_of(row, "cells").items) {
      line.emplace_back(trim(cell.text).empty() ? "-" : trim(cell.text));
      if (!trim(cell.text).empty()) is_written.back() = true;
    }
    if (line.size() != lines[0].size()) refuse_draft();
    if (is_written.back() && trim(name).empty())
      throw SyntaxError("row " + std::to_string(is_written.size()) + " has no name.", {});
    if (is_written.back()) lines.push_back(std::move(line));
  }
  for (const auto& line : lines) {
    for (const std::string& cell : line)
      widest_cells = std::max<std::uint64_t>(widest_cells, cell.size());
  }
  if (widest_cells * lines.size() * lines[0].size() > limits.answer_bytes)
    exceed("the table is too large", "answer_bytes", limits.answer_bytes);
  // Where the bar is a symbol, spaces alone part the cells.
  const LaidOutTable whole = lay_out(lines, holds(lines[0], "|") ? "   " : " | ");
  LaidOutTable table{whole.text.substr(0, lines.size() > 1 ? whole.text.size() - 1 : 0)};
  std::size_t line = 0;
  for (const bool written : is_written)
    table.places.push_back(written ? whole.places[++line] : std::vector<Span>{});
  return table;
}

Machine machine_drawn(const Value& draft, const Alphabet& alphabet, Placement& placement) {
  Machine machine{Nfa(alphabet.size())};
  for (const Value& drawn : part_of(draft, "states").items) {
    const State state = machine.nfa.add_state(is_marked(drawn, "accepting"));
    if (is_marked(drawn, "start")) machine.nfa.starts.push_back(state);
    machine.names.push_back(part_of(drawn, "name").text);
    placement.states.push_back({whole_number(drawn, "x"), whole_number(drawn, "y")});
  }
  for (const Value& arrow : part_of(draft, "arrows").items) {
    const auto from = static_cast<State>(whole_number(arrow, "from"));
    const auto to = static_cast<State>(whole_number(arrow, "to"));
    placement.degrees[{from, to}] = arrow.find("degrees") ? whole_number(arrow, "degrees") : 0;
    for (const Value& symbol : part_of(arrow, "symbols").items) {
      const std::optional<Word> word =
          symbol.text == "ε" ? Word{epsilon} : alphabet.word(symbol.text);
      if (std::max(from, to) >= machine.nfa.size() || !word || word->empty()) refuse_draft();
      if (word->size() > 1) placement.words.push_back(symbol.text);
      machine.nfa.add_edge(from,
                           word->size() > 1
                               ? alphabet.size() + static_cast<Symbol>(placement.words.size() - 1)
                               : word->front(),
                           to);
    }
  }
  return machine;
}

// What is read from a text. Nothing if it is in doubt.
std::optional<Machine> read_back(const Exercise& exercise, const std::string& text) {
  try {
    Preview preview = preview_answer(exercise, text);
    if (preview.drawing) sort_unique(preview.drawing->nfa.starts);
    return preview.is_in_doubt ? std::nullopt : std::move(preview.drawing);
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

bool is_the_same(const std::optional<Machine>& read, const Nfa& drawn) {
  return read && read->nfa.starts == drawn.starts && read->nfa.accepting == drawn.accepting &&
         arrows_of(read->nfa) == arrows_of(drawn);
}

}  // namespace

LaidOutTable write_draft(const Exercise& exercise, std::string_view draft,
                         std::string_view format) {
  const Value root = parse_json(draft);
  if (root.find("states") == nullptr) return table_of_rows(root, exercise.limits);
  Placement placement;
  const Machine machine = machine_drawn(root, exercise.alphabet, placement);
  if (format == "tikz") {
    std::string tikz = write_tikz(machine, exercise.alphabet, &placement);
    if (placement.words.empty() && !machine.nfa.starts.empty() &&
        is_the_same(read_back(exercise, write_jflap(machine, exercise.alphabet, &placement)),
                    machine.nfa) &&
        !is_the_same(read_back(exercise, tikz), machine.nfa))
      throw SyntaxError(
          "As TikZ, these symbols would be read as another automaton. Save it as JFLAP.", {});
    return {std::move(tikz)};
  }
  if (format != "jflap" && root.find("rows") != nullptr) {
    LaidOutTable table = table_of_rows(root, exercise.limits);
    // Without a start state no text can be read yet. A table can take a name such as "none", or a
    // symbol such as #, for something else.
    if (machine.nfa.starts.empty() || is_the_same(read_back(exercise, table.text), machine.nfa))
      return table;
  }
  return {write_jflap(machine, exercise.alphabet, &placement)};
}

}  // namespace myhill
