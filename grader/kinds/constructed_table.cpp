#include "grader/kinds/constructed_table.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "core/automata/operations.hpp"
#include "core/support/text.hpp"
#include "grader/answers/description.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/tally.hpp"

namespace myhill {

class ConstructionChecker::Marking {
 public:
  Marking(const ConstructionChecker& checker, const Machine& table)
      : checker_(checker),
        construction_(checker.construction_),
        table_(table),
        meanings_(table.nfa.size()),
        has_row_(table.nfa.accepting.begin(), table.nfa.accepting.end()) {
    for (std::size_t i = 0; i < table.nfa.edges.size(); ++i) {
      edge_in_cell_.try_emplace({table.nfa.edges[i].from, table.nfa.edges[i].symbol}, i);
      has_row_[table.nfa.edges[i].from] = true;
    }
  }

  // Throws SyntaxError if some name stands for nothing.
  Tally by_names() && {
    for (State state = 0; state < meanings_.size(); ++state)
      meanings_[state] = checker_.meaning_of(table_.names[state], table_.state_places[state]);
    const State start = table_.nfa.starts[0];
    if (meanings_[start] == construction_.start) {
      tally_.right();
      owed_.insert(construction_.start);
    } else {
      tally_.wrong("wrong-start",
                   fmt::format("The start state is wrong: {}.",
                               checker_.fault_in(*meanings_[start], construction_.start)),
                   table_.state_places[start]);
    }
    for (State state = 0; state < meanings_.size(); ++state) {
      if (has_row_[state] && state_for_.try_emplace(*meanings_[state], state).second) {
        mark_row(state);
      } else if (has_row_[state]) {
        tally_.wrong("repeated-row", fmt::format("{} has two rows.", name(state)),
                     table_.state_places[state]);
      }
    }
    if (checker_.rows_ == Rows::full)
      owed_.insert(checker_.worked_.meanings.begin(), checker_.worked_.meanings.end());
    for (const Meaning& meaning : owed_) {
      if (!state_for_.contains(meaning) && !is_blank_row(meaning))
        tally_.wrong("missing-row",
                     fmt::format("The row of {} is missing.", construction_.name(meaning)));
    }
    check_for_extra_rows();
    return std::move(tally_);
  }

  Tally by_following() && {
    follow();
    if (tally_.wrong_count() < 2) return std::move(tally_);
    // A cell that leads to the wrong row gives that row a wrong meaning, and so spreads. If one
    // changed cell makes the table right, the rows are marked by what they mean there.
    constexpr std::uint64_t most_cells_tried = 250'000;
    const std::uint64_t cells = table_.nfa.edges.size();
    if (cells * cells * table_.nfa.size() > most_cells_tried) return std::move(tally_);
    Machine changed = table_;
    for (Edge& edge : changed.nfa.edges) {
      const State written = edge.to;
      for (edge.to = 0; edge.to < changed.nfa.size(); ++edge.to) {
        Marking trial(checker_, changed);
        trial.follow();
        if (trial.tally_.wrong_count() > 0) continue;
        Marking again(checker_, table_);
        for (const State state : trial.order_) again.assign(state, *trial.meanings_[state]);
        again.follow();
        return std::move(again.tally_);
      }
      edge.to = written;
    }
    return std::move(tally_);
  }

 private:
  void follow() {
    if (order_.empty()) assign(table_.nfa.starts[0], construction_.start);
    for (std::size_t done = 0; done < order_.size();) mark_row(order_[done++]);
    check_for_extra_rows();
    if (checker_.rows_ == Rows::full && order_.size() < checker_.worked_.meanings.size()) {
      tally_.wrong("unnamed-rows",
                   "The full construction has rows that cannot be reached, so name each row by "
                   "what it stands for.");
    }
  }
  [[nodiscard]] std::string name(State state) const {
    const std::string meant = construction_.name(*meanings_[state]);
    return order_.empty() ? table_.names[state]
                          : fmt::format("{} (which stands for {})", table_.names[state], meant);
  }

  void assign(State state, const Meaning& meaning) {
    meanings_[state] = meaning;
    state_for_[meaning] = state;
    order_.push_back(state);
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
    if (table_.nfa.accepts_in(state) == construction_.accepts(meaning)) return tally_.right();
    tally_.wrong("wrong-acceptance",
                 fmt::format("Row {} should {}be marked as accepting.", name(state),
                             construction_.accepts(meaning) ? "" : "not "),
                 table_.state_places[state]);
  }

  void mark_cell(State state, Symbol symbol, const Meaning& expected) {
    const auto wrong = [&](const std::string& cause, Span place) {
      tally_.wrong("wrong-cell",
                   fmt::format("The cell of row {} under {} is wrong: {}.", name(state),
                               quote(checker_.exercise_.alphabet.name(symbol)), cause),
                   place);
    };
    const auto cell = edge_in_cell_.find({state, symbol});
    if (cell == edge_in_cell_.end()) {
      return construction_.is_optional(expected) && !checker_.exercise_.options.complete
                 ? tally_.right()
                 : wrong("it should not be empty", table_.state_places[state]);
    }
    const State target = table_.nfa.edges[cell->second].to;
    const Span place = table_.edge_places[cell->second];
    if (!meanings_[target] && !state_for_.contains(expected)) assign(target, expected);
    if (!meanings_[target])
      return wrong("it leads to a new state, but an earlier row already stands for the right one",
                   place);
    if (meanings_[target] != expected)
      return wrong(checker_.fault_in(*meanings_[target], expected), place);
    tally_.right();
    owed_.insert(expected);
  }

  // A row that only a slip made unreachable is not charged again.
  void check_for_extra_rows() {
    if (checker_.rows_ != Rows::reachable || tally_.wrong_count() > 0) return;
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
  std::vector<std::optional<Meaning>> meanings_;
  std::vector<bool> has_row_;
  std::map<std::pair<State, Symbol>, std::size_t> edge_in_cell_;
  std::map<Meaning, State> state_for_;
  std::set<Meaning> owed_;    // those that must have a row
  std::vector<State> order_;  // when following the table
  Tally tally_{"cell"};
};

ConstructionChecker::ConstructionChecker(const KindSetup& setup) : exercise_(setup.exercise) {
  if (const auto states = setup.spec.find("states"))
    rows_ = static_cast<Rows>(states->choice({"reachable", "full"}));
}

void ConstructionChecker::prepare(Construction construction) {
  Budget budget(exercise_.limits.work / 10);
  construction_ = std::move(construction);
  worked_ = carry_out(construction_, rows_ == Rows::full, budget);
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

Result ConstructionChecker::check(std::string_view answer) const {
  const Alphabet& alphabet = exercise_.alphabet;
  const Description description = read_description(answer, options_);
  if (!description.machine)
    return Result::incorrect("wrong-form", "This is a regex, but the exercise asks for a table.");
  const Machine& table = *description.machine;
  if (const auto fault = nondeterminism(table, alphabet))
    return Result::incorrect("not-deterministic",
                             fmt::format("This is not a DFA: {}.", fault->text), fault->place);
  Budget budget(exercise_.limits.work);
  budget.spend(std::uint64_t{table.nfa.size()} * (table.nfa.size() + 1000));

  const bool names_are_sets = std::any_of(
      table.names.begin(), table.names.end(),
      [](const std::string& name) { return name.find_first_of("{([") == 0 && name != "{}"; });
  std::optional<Tally> tally;
  try {
    tally = Marking(*this, table).by_names();
  } catch (const SyntaxError&) {
    if (names_are_sets) throw;
  }
  // Names such as q0 and q1 may be the student's own, and only look like the given ones.
  if (!names_are_sets) {
    Tally followed = Marking(*this, table).by_following();
    if (!tally || followed.wrong_count() < tally->wrong_count()) tally = std::move(followed);
  }
  Result result = tally->result(exercise_);
  const Difference difference = compare(worked_.machine.nfa, table.nfa, budget);
  record_difference(result, difference, alphabet);
  explain_difference(result, difference, alphabet, &table);
  return result;
}

}  // namespace myhill
