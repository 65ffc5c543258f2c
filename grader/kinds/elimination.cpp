// Kind elimination: the GNFA after each removed state, and the final regex.
#include <fmt/format.h>

#include <array>
#include <set>
#include <utility>

#include "core/automata/operations.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/regex/from_automaton.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/state_names.hpp"
#include "grader/answers/steps/step_writers.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/regex_cells.hpp"

namespace myhill {
namespace {

class Elimination {
 public:
  explicit Elimination(const Exercise& exercise)
      : exercise_(exercise),
        machine_(*exercise.language.machine),
        names_(gnfa_names(machine_)),
        cells_(exercise, 1),
        useful_(useful_states(machine_.nfa, cells_.budget)),
        own_(machine_.nfa, cells_.builder),
        before_(own_),
        expected_(own_),
        truth_(own_) {
    useful_.resize(useful_.size() + 2, true);
  }

  Result run(const Eliminations& given) {
    for (const Eliminations::Step& step : given.steps) {
      if (step.label) {
        edge(step);
      } else {
        remove(step.from);
      }
    }
    end_step(given.final_regex.has_value());
    check_all_removed();
    if (given.final_regex) {
      // Copying the last edge's label takes no work.
      const Gnfa::Link whole{own_.start(), own_.end()};
      const NodeId last_label = listed_.contains(whole) ? own_.label(whole) : RegexBuilder::nothing;
      cells_.mark("The final regex", *given.final_regex,
                  {own_.finish(cells_.budget), truth_.finish(cells_.budget), last_label});
    } else if (!own_.remaining().empty()) {
      cells_.tally.missing("missing-regex", "The final regex is missing. End with \"regex: ...\".");
      cells_.tally.point_at_blank("regex");
    }
    return cells_.tally.result(exercise_);
  }

 private:
  [[nodiscard]] State remaining_state(const NameEntry& entry) const {
    const State state = state_named(machine_, entry.name, entry.place);
    if (!holds(own_.remaining(), state))
      throw SyntaxError(fmt::format("{} has been removed already.", quote(entry.name)),
                        entry.place);
    return state;
  }

  void remove(const NameEntry& name) {
    end_step(false);
    const State state = remaining_state(name);
    // An edge that is not listed again keeps its label.
    before_ = own_;
    expected_ = own_;
    unlisted_.clear();
    for (const Gnfa::Link& link : expected_.remove(state, cells_.budget))
      unlisted_.emplace(link, before_.label(link));
    truth_.remove(state, cells_.budget);
    own_ = expected_;
    listed_.clear();
    step_ = fmt::format("After removing {}, the", machine_.names[state]);
    step_place_ = name.place;
  }

  [[nodiscard]] std::string edge_name(Gnfa::Link link) const {
    return fmt::format("{} edge {} → {}", step_, names_[link.first], names_[link.second]);
  }

  // A name that the automaton does not have is the new start on the left, and the new end on the
  // right.
  State end_of_edge(const NameEntry& entry, bool is_source) {
    const State fresh = is_source ? own_.start() : own_.end();
    bool& is_named = fresh_named_[is_source ? 0 : 1];
    if (find_state(machine_, entry.name) || entry.name.empty() ||
        (is_named && state_key(names_[fresh]) != state_key(entry.name)))
      return remaining_state(entry);
    is_named = true;
    names_[fresh] = entry.name;
    return fresh;
  }

  void edge(const Eliminations::Step& step) {
    const State from = end_of_edge(step.from, true);
    const Gnfa::Link link{from, end_of_edge(step.to, false)};
    if (!listed_.insert(link).second)
      throw SyntaxError("this edge is given twice. Join its labels with a union.",
                        {step.from.place.begin, step.to.place.end});
    unlisted_.erase(link);
    shows_an_edge_ = true;
    own_.set_label(link,
                   cells_.mark(edge_name(link), *step.label,
                               {expected_.label(link), truth_.label(link), before_.label(link)}));
  }

  void end_step(bool final_regex_follows) {
    if (final_regex_follows && own_.remaining().empty()) return;
    for (const auto& [link, old_label] : std::exchange(unlisted_, {})) {
      std::string cause;
      if (!useful_[link.first] || !useful_[link.second] ||
          cells_.agree(old_label, expected_.label(link), &cause) ||
          cells_.agree(old_label, truth_.label(link)))
        continue;
      cells_.tally.missing(
          "missing-edge",
          fmt::format("{} needs a new label: as it stands, it {}.", edge_name(link), cause), 1,
          step_place_);
      cells_.tally.point_at_blank(fmt::format("{}: {} to {}", own_.remaining().size(),
                                              names_[link.first], names_[link.second]));
      own_.set_label(link, old_label);
    }
  }

  // Books that add no new start state keep the old one to the end, and likewise one accepting
  // state. The regex is then read off those two. A trap needs no step.
  void check_all_removed() {
    bool may_keep_start = shows_an_edge_ && !fresh_named_[0];
    bool may_keep_end = shows_an_edge_ && !fresh_named_[1];
    for (const State state : own_.remaining()) {
      if (!useful_[state] ||
          (holds(machine_.nfa.starts, state) && std::exchange(may_keep_start, false)) ||
          (machine_.nfa.accepts_in(state) && std::exchange(may_keep_end, false)))
        continue;
      constexpr std::size_t cells_in_a_step = 2;
      cells_.tally.missing(
          "state-not-removed",
          fmt::format("The step that removes {} is missing.", machine_.names[state]),
          cells_in_a_step);
      cells_.tally.point_at_blank(
          std::to_string(machine_.nfa.size() - own_.remaining().size() + 1));
    }
  }

  const Exercise& exercise_;
  const Machine& machine_;
  std::vector<std::string> names_;
  std::array<bool, 2> fresh_named_{};
  RegexCells cells_;
  std::vector<bool> useful_;
  bool shows_an_edge_ = false;
  Gnfa own_;       // with the student's labels
  Gnfa before_;    // the same before this step
  Gnfa expected_;  // what this step should make of the student's last one
  Gnfa truth_;
  std::map<Gnfa::Link, NodeId> unlisted_;
  std::set<Gnfa::Link> listed_;
  std::string step_ = "Before any removal, the";
  Span step_place_;
};

class EliminationChecker : public Checker {
 public:
  explicit EliminationChecker(const Exercise& exercise) : exercise_(exercise) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(
        answer, read_eliminations(answer, exercise_.read_options()),
        [&](const Eliminations& given) { return Elimination(exercise_).run(given); });
  }
  [[nodiscard]] std::string givens() const override {
    return write_table(*exercise_.language.machine, exercise_.alphabet);
  }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work / 10);
    return worked_elimination(*exercise_.language.machine, exercise_.alphabet, budget);
  }

  [[nodiscard]] std::string answer_template() const override {
    const std::vector<std::string> names = gnfa_names(*exercise_.language.machine);
    return fmt::format(
        "# \"{0}\" and \"{1}\" are the two new states. After each removal, list the edges that "
        "change.\n"
        "remove ...\n  {0} -> ...: ...\n  ... -> {1}: ...\nremove ...\n  {0} -> {1}: ...\nregex: "
        "...\n",
        names[names.size() - 2], names.back());
  }
  [[nodiscard]] std::vector<const Machine*> given_machines() const override {
    return {&*exercise_.language.machine};
  }
  [[nodiscard]] Editor editor() const override {
    return {.worksheet = {"removals", gnfa_names(*exercise_.language.machine)}};
  }

 private:
  const Exercise& exercise_;
};

}  // namespace

std::unique_ptr<const Checker> make_elimination_checker(const KindSetup& setup) {
  return std::make_unique<EliminationChecker>(setup.exercise);
}

}  // namespace myhill
