#include "grader/kinds/constructed_table.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "core/automata/operations.hpp"
#include "core/support/text.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/tally.hpp"

namespace myhill {

class ConstructionChecker::Marking {
 public:
  using Meanings = WorkedTable::Meanings;

  // `named` holds what the rows' names say. The other rows are followed from the start.
  Marking(const ConstructionChecker& checker, const Machine& table, Meanings named)
      : checker_(checker),
        construction_(checker.construction_),
        table_(table),
        named_(std::move(named)),
        meanings_(named_),
        has_row_(table.nfa.accepting.begin(), table.nfa.accepting.end()),
        tally_("cell", construction_.symbols + 1) {
    for (std::size_t i = 0; i < table.nfa.edges.size(); ++i) {
      edge_in_cell_.try_emplace({table.nfa.edges[i].from, table.nfa.edges[i].symbol}, i);
      has_row_[table.nfa.edges[i].from] = true;
    }
    Budget budget;
    reached_ = reachable_states(table.nfa, budget);
    tally_.owe(checker.cells_owed_, checker.work_owed_);
  }

  Tally run() && {
    mark_all();
    if (tally_.faults() < 2 || !holds(named_, std::nullopt)) return std::move(tally_);
    // A cell that leads to the wrong row gives that row a wrong meaning, and so spreads. If one
    // changed cell makes the table right, the rows are marked by what they mean there.
    constexpr std::uint64_t most_cells_tried = 250'000;
    const std::uint64_t cells = table_.nfa.edges.size();
    if (cells * cells * table_.nfa.size() > most_cells_tried) return std::move(tally_);
    Machine changed = table_;
    for (Edge& edge : changed.nfa.edges) {
      const State written = edge.to;
      for (edge.to = 0; edge.to < changed.nfa.size(); ++edge.to) {
        Marking trial(checker_, changed, named_);
        trial.mark_all();
        if (trial.tally_.faults() > 0) continue;
        Marking again(checker_, table_, trial.meanings_);
        again.mark_all();
        return std::move(again.tally_);
      }
      edge.to = written;
    }
    return std::move(tally_);
  }

 private:
  void mark_all() {
    std::vector<State> repeated;
    for (State state = 0; state < meanings_.size(); ++state) {
      if (!meanings_[state] || !has_row_[state]) continue;
      (state_for_.try_emplace(*meanings_[state], state).second ? order_ : repeated)
          .push_back(state);
    }
    mark_start(table_.nfa.starts[0]);
    for (std::size_t done = 0; done < order_.size();) mark_row(order_[done++]);
    for (const State state : repeated)
      tally_.wrong("repeated-row", fmt::format("{} has two rows.", table_.names[state]),
                   table_.state_places[state]);
    check_for_missing_rows();
    check_for_extra_rows();
  }

  void mark_start(State start) {
    if (!meanings_[start] && !state_for_.contains(construction_.start))
      assign(start, construction_.start);
    if (meanings_[start] == construction_.start) {
      owed_.insert(construction_.start);
      return;
    }
    tally_.wrong(
        "wrong-start",
        fmt::format("The start state is wrong: {}.",
                    meanings_[start] ? checker_.fault_in(*meanings_[start], construction_.start)
                                     : "another row stands for it"),
        table_.state_places[start]);
  }

  void check_for_missing_rows() {
    const std::size_t cells = construction_.symbols + 1;
    if (checker_.rows_ == Rows::full && holds(named_, std::nullopt)) {
      if (order_.size() >= checker_.worked_.meanings.size()) return;
      return tally_.missing(
          "unnamed-rows",
          "The full construction has rows that cannot be reached, so name each row by "
          "what it stands for.",
          cells);
    }
    if (checker_.rows_ == Rows::full)
      owed_.insert(checker_.worked_.meanings.begin(), checker_.worked_.meanings.end());
    for (const Meaning& meaning : owed_) {
      if (!state_for_.contains(meaning) && !is_blank_row(meaning))
        tally_.missing("missing-row",
                       fmt::format("The row of {} is missing.", construction_.name(meaning)),
                       cells);
    }
  }

  void assign(State state, const Meaning& meaning) {
    meanings_[state] = meaning;
    state_for_[meaning] = state;
    order_.push_back(state);
  }

  // A row that nothing leads to earns only if the construction has it.
  void mark_right(State state, Symbol symbol) {
    const Meaning& meaning = *meanings_[state];
    const bool is_owed = holds(checker_.worked_.meanings, meaning);
    const bool carried =
        !is_owed && reached_[state] && symbol == epsilon && construction_.accepts(meaning);
    tally_.right(carried || ((is_owed || reached_[state]) && checker_.takes_work(meaning, symbol)));
  }

  // A row of empty cells cannot be told from no row.
  [[nodiscard]] bool is_blank_row(const Meaning& meaning) const {
    for (Symbol symbol = 0; symbol < construction_.symbols; ++symbol) {
      if (!construction_.is_optional(construction_.next(meaning, symbol))) return false;
    }
    return !construction_.accepts(meaning) &&
           (construction_.is_optional(meaning) || holds(meanings_, meaning));
  }

  void mark_row(State state) {
    const Meaning meaning = *meanings_[state];
    for (Symbol symbol = 0; symbol < construction_.symbols; ++symbol)
      mark_cell(state, symbol, construction_.next(meaning, symbol));
    if (table_.nfa.accepts_in(state) == construction_.accepts(meaning))
      return mark_right(state, epsilon);
    tally_.wrong("wrong-acceptance",
                 fmt::format("Row {} should {}be marked as accepting.", table_.names[state],
                             construction_.accepts(meaning) ? "" : "not "),
                 table_.state_places[state]);
  }

  void mark_cell(State state, Symbol symbol, const Meaning& expected) {
    const std::string& column = checker_.exercise_.alphabet.name(symbol);
    const auto fault = [&](const std::string& cause) {
      return fmt::format("The cell of row {} under {} is wrong: {}.", table_.names[state],
                         quote(column), cause);
    };
    const auto wrong = [&](const std::string& cause, Span place) {
      tally_.wrong("wrong-cell", fault(cause), place);
    };
    const auto cell = edge_in_cell_.find({state, symbol});
    if (cell == edge_in_cell_.end()) {
      return construction_.is_optional(expected) && !checker_.exercise_.options.complete
                 ? mark_right(state, symbol)
                 : tally_.wrong_blank("wrong-cell", fault("it should not be empty"),
                                      table_.state_places[state],
                                      table_.names[state] + " on " + column);
    }
    const State target = table_.nfa.edges[cell->second].to;
    const Span place = table_.edge_places[cell->second];
    tally_.note_content({target});
    if (!meanings_[target] && !state_for_.contains(expected)) assign(target, expected);
    if (!meanings_[target])
      return wrong("it leads to a new state, but an earlier row already stands for the right one",
                   place);
    if (meanings_[target] != expected)
      return wrong(checker_.fault_in(*meanings_[target], expected), place);
    mark_right(state, symbol);
    owed_.insert(expected);
  }

  // A row that only a slip made unreachable is not charged again.
  void check_for_extra_rows() {
    if (checker_.rows_ != Rows::reachable || tally_.faults() > 0) return;
    for (State state = 0; state < meanings_.size(); ++state) {
      if (meanings_[state] && (holds(checker_.worked_.meanings, *meanings_[state]) ||
                               construction_.is_optional(*meanings_[state])))
        continue;
      return tally_.wrong("extra-row",
                          fmt::format("Row {} cannot be reached from the start. Leave it out.",
                                      table_.names[state]),
                          table_.state_places[state]);
    }
  }

  const ConstructionChecker& checker_;
  const Construction& construction_;
  const Machine& table_;
  Meanings named_, meanings_;
  std::vector<bool> has_row_, reached_;
  std::map<std::pair<State, Symbol>, std::size_t> edge_in_cell_;
  std::map<Meaning, State> state_for_;
  std::set<Meaning> owed_;    // those that must have a row
  std::vector<State> order_;  // in which rows are marked
  Tally tally_;
};

ConstructionChecker::ConstructionChecker(const KindSetup& setup) : exercise_(setup.exercise) {
  if (const auto states = setup.spec.find("states"))
    rows_ = static_cast<Rows>(states->choice({"reachable", "full"}));
}

void ConstructionChecker::prepare(Construction construction) {
  Budget budget(exercise_.limits.work / 10);
  construction_ = std::move(construction);
  worked_ = carry_out(construction_, rows_ == Rows::full, budget);
  for (const Meaning& row : worked_.meanings) {
    if (construction_.is_optional(row)) continue;
    cells_owed_ += construction_.symbols + 1;
    work_owed_ += takes_work(row, epsilon) ? 1 : 0;
    for (Symbol symbol = 0; symbol < construction_.symbols; ++symbol)
      work_owed_ += takes_work(row, symbol) ? 1 : 0;
  }
}

// `epsilon` stands for the accepting mark. Leaving a cell empty or a row unmarked takes none.
bool ConstructionChecker::takes_work(const Meaning& row, Symbol symbol) const {
  if (symbol == epsilon) return construction_.accepts(row) && !is_copied(row, symbol, {});
  const Meaning cell = construction_.next(row, symbol);
  return !construction_.is_optional(cell) && !is_copied(row, symbol, cell);
}

bool ConstructionChecker::is_a_given(const Machine& table) const {
  const std::vector<const Machine*> givens = given_machines();
  return std::any_of(givens.begin(), givens.end(), [&](const Machine* given) {
    return given->names == table.names && given->nfa.accepting == table.nfa.accepting &&
           std::is_permutation(given->nfa.edges.begin(), given->nfa.edges.end(),
                               table.nfa.edges.begin(), table.nfa.edges.end());
  });
}

std::string ConstructionChecker::which_rows() const {
  return rows_ == Rows::full        ? "Give every state, even those that cannot be reached.\n"
         : rows_ == Rows::reachable ? "Give only the states that can be reached.\n"
                                    : "";
}

std::string ConstructionChecker::template_with(std::string_view blank) const {
  std::string header = fmt::format("{:{}}", "δ", blank.size() + 5);
  std::string cells;
  for (const std::string& symbol : exercise_.alphabet.names()) {
    header += fmt::format("{:{}}", symbol, blank.size() + 2);
    cells += fmt::format("  {}", blank);
  }
  return fmt::format(
      "# -> marks the start state and * the accepting ones.\n{0}\n-> {1}{2}\n * {1}{2}\n",
      trim(header), blank, cells);
}

// How many rows can be reached is part of the answer, so only a full table has its size.
Editor ConstructionChecker::editor_with(std::string_view blank) const {
  return {
      .is = Editor::Is::grid,
      .worksheet = {
          "named-rows", {std::string(blank)}, {rows_ == Rows::full ? worked_.meanings.size() : 1}}};
}

WorkedTable ConstructionChecker::read(std::string_view answer) const {
  return read_worked_table(
      answer, options_, [&](std::string_view name, Span place) { return meaning_of(name, place); });
}

Result ConstructionChecker::check(std::string_view answer) const {
  const WorkedTable worked = read(answer);
  return settle(
      one_reading(&worked.description, worked.description.doubts()),
      [&](const Description*) { return judge(worked); },
      [&](const Description* description) { return description->show(exercise_.alphabet); });
}

Result ConstructionChecker::judge(const WorkedTable& worked) const {
  const Alphabet& alphabet = exercise_.alphabet;
  const Description& description = worked.description;
  if (!description.machine)
    return Result::incorrect("wrong-form", "This is a regex, but the exercise asks for a table.");
  const Machine& table = *description.machine;
  if (const auto fault = nondeterminism(table, alphabet))
    return Result::incorrect("not-deterministic",
                             fmt::format("This is not a DFA: {}.", fault->text), fault->place);
  Budget budget(exercise_.limits.work);
  budget.spend(std::uint64_t{table.nfa.size()} * (table.nfa.size() + 1000));

  Tally tally = Marking(*this, table, worked.meanings).run();
  if (worked.if_labels) {
    Tally followed = Marking(*this, table, *worked.if_labels).run();
    if (worked.borrows_names && followed.faults() == 0)
      followed.doubt({"A row with the name of a given state stands for that state. This table is "
                      "right only if its names are new labels. Say what each stands for, as in "
                      "\"A = {q0, q1}\"."},
                     description.show(alphabet));
    if (followed.faults() < tally.faults()) tally = std::move(followed);
  }
  if (is_a_given(table)) tally.limit_credit(0, "this is the automaton that was given");
  Result result = tally.result(exercise_);
  const Difference difference = compare(worked_.machine.nfa, table.nfa, budget);
  if (!result.suggestion) record_difference(result, difference, alphabet);
  explain_difference(result, difference, alphabet, &table);
  return result;
}

}  // namespace myhill
