// Kind elimination: the GNFA after each removed state, and the final regex.
#include <fmt/core.h>

#include <set>

#include "core/notation/table_writer.hpp"
#include "core/notation/worked_steps.hpp"
#include "core/regex/from_automaton.hpp"
#include "core/support/text.hpp"
#include "grader/answers/statements.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/regex_cells.hpp"

namespace myhill {
namespace {

class Elimination {
 public:
  Elimination(const Exercise& exercise, std::string_view answer)
      : exercise_(exercise),
        machine_(*exercise.language.machine),
        answer_(answer),
        names_(gnfa_names(machine_)),
        cells_(exercise, answer),
        own_(machine_.nfa, cells_.builder),
        expected_(own_),
        truth_(own_) {}

  Result run() {
    std::optional<std::string_view> final_regex;
    for (const std::string_view line : statements_of(answer_, exercise_.alphabet)) {
      const std::string_view first_word = line.substr(0, line.find_first_of(" :"));
      const auto sides = split_label(line);
      if (is_one_of(loose_name(first_word), {"remove", "eliminate", "rip"}) && !has(line, "->")) {
        remove(trim(bare_name(line.substr(first_word.size()))));
      } else if (sides && is_one_of(loose_name(sides->key), {"regex", "result", "answer", "r"})) {
        final_regex = sides->value;
      } else if (sides) {
        edge(*sides);
      } else {
        throw SyntaxError(
            "expected \"remove STATE\", an edge such as \"p -> q: REGEX\", or \"regex: REGEX\".",
            span_in(answer_, line));
      }
    }
    end_step(final_regex.has_value());
    check_all_removed();
    if (final_regex) {
      cells_.mark("The final regex", *final_regex, own_.finish(cells_.budget),
                  truth_.finish(cells_.budget));
    } else if (!own_.remaining().empty()) {
      cells_.tally.wrong("missing-regex", "The final regex is missing. End with \"regex: ...\".");
    }
    return cells_.tally.result(exercise_);
  }

 private:
  static std::string_view bare_name(std::string_view name) {
    name = trim(name);
    if (name.ends_with(':')) name.remove_suffix(1);
    consume(name, ":");
    consume(name, "state ");
    return name;
  }

  void remove(std::string_view name) {
    end_step(false);
    const State state = state_named(machine_, name, span_in(answer_, name));
    if (!holds(own_.remaining(), state))
      throw SyntaxError(fmt::format("{} has been removed already.", quote(name)),
                        span_in(answer_, name));
    // An edge that is not listed again keeps its label.
    const Gnfa before = own_;
    expected_ = own_;
    unlisted_.clear();
    for (const Gnfa::Link& link : expected_.remove(state, cells_.budget))
      unlisted_.emplace(link, before.label(link));
    truth_.remove(state, cells_.budget);
    own_ = expected_;
    listed_.clear();
    step_ = fmt::format("After removing {}, the", machine_.names[state]);
    step_place_ = span_in(answer_, name);
  }

  [[nodiscard]] std::string edge_name(Gnfa::Link link) const {
    return fmt::format("{} edge {} → {}", step_, names_[link.first], names_[link.second]);
  }

  // A name that the automaton does not have is the new start on the left, and the new end on the
  // right.
  State end_of_edge(std::string_view name, bool is_source) {
    const State fresh = is_source ? own_.start() : own_.end();
    if (!find_state(machine_, name) && !name.empty() &&
        (!fresh_named_[is_source ? 0 : 1] || names_[fresh] == name)) {
      fresh_named_[is_source ? 0 : 1] = true;
      names_[fresh] = name;
      return fresh;
    }
    const State state = state_named(machine_, name, span_in(answer_, name));
    if (!holds(own_.remaining(), state))
      throw SyntaxError(fmt::format("{} has been removed already.", quote(name)),
                        span_in(answer_, name));
    return state;
  }

  void edge(const Labelled& sides) {
    const std::string_view arrow = has(sides.key, "->")  ? "->"
                                   : has(sides.key, "→") ? "→"
                                   : has(sides.key, ",") ? ","
                                                         : " ";
    const std::size_t at = sides.key.find(arrow);
    if (at == std::string_view::npos)
      throw SyntaxError("expected an edge such as \"p -> q\".", span_in(answer_, sides.key));
    const State from = end_of_edge(trim(sides.key.substr(0, at)), true);
    const Gnfa::Link link{from, end_of_edge(trim(sides.key.substr(at + arrow.size())), false)};
    if (!listed_.insert(link).second)
      throw SyntaxError("this edge is given twice. Join its labels with a union.",
                        span_in(answer_, sides.key));
    unlisted_.erase(link);
    own_.set_label(
        link, cells_.mark(edge_name(link), sides.value, expected_.label(link), truth_.label(link)));
  }

  void end_step(bool final_regex_follows) {
    if (final_regex_follows && own_.remaining().empty()) return;
    for (const auto& [link, old_label] : std::exchange(unlisted_, {})) {
      std::string cause;
      if (cells_.agree(old_label, expected_.label(link), &cause) ||
          cells_.agree(old_label, truth_.label(link)))
        continue;
      cells_.tally.wrong(
          "missing-edge",
          fmt::format("{} needs a new label: as it stands, it {}.", edge_name(link), cause),
          step_place_);
      own_.set_label(link, old_label);
    }
  }

  // Some books add no new states, and stop when only the start and accepting states are left.
  void check_all_removed() {
    const bool may_stop_early =
        !fresh_named_[0] && !fresh_named_[1] && own_.remaining().size() < machine_.nfa.size();
    for (const State state : own_.remaining()) {
      if (may_stop_early && (holds(machine_.nfa.starts, state) || machine_.nfa.accepts_in(state)))
        continue;
      cells_.tally.wrong("state-not-removed", fmt::format("The step that removes {} is missing.",
                                                          machine_.names[state]));
    }
  }

  const Exercise& exercise_;
  const Machine& machine_;
  std::string_view answer_;
  std::vector<std::string> names_;
  std::array<bool, 2> fresh_named_{};
  RegexCells cells_;
  Gnfa own_;       // with the student's labels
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
    return Elimination(exercise_, answer).run();
  }
  [[nodiscard]] std::string givens() const override {
    return write_table(*exercise_.language.machine, exercise_.alphabet);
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

 private:
  const Exercise& exercise_;
};

}  // namespace

std::unique_ptr<const Checker> make_elimination_checker(const KindSetup& setup) {
  return std::make_unique<EliminationChecker>(setup.exercise);
}

}  // namespace myhill
