// Kind trace: the states of a given automaton after each symbol of a word.
#include <fmt/format.h>

#include <utility>

#include "core/automata/simulator.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/run.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

bool includes(const StateSet& large, const StateSet& small) {
  return std::includes(large.begin(), large.end(), small.begin(), small.end());
}

// Where one step leads, before and after the ε-moves that follow it.
struct Goal {
  [[nodiscard]] bool is_passed_by(const Run::Visit& visit) const {
    return includes(closed, visit.states) && (visit.is_argument || includes(visit.states, moved));
  }

  StateSet moved, closed;
};

class RunMarking {
 public:
  RunMarking(const Exercise& exercise, const Word& word)
      : machine_(*exercise.language.machine),
        alphabet_(exercise.alphabet),
        word_(word),
        budget_(exercise.limits.work),
        simulator_(machine_.nfa, budget_) {}

  Tally mark(const Run& run) && {
    std::vector<std::vector<const Run::Visit*>> at(word_.size() + 2);
    for (const Run::Visit& visit : run.visits)
      at[std::min(visit.position, word_.size() + 1)].push_back(&visit);
    for (std::size_t i = 0; i <= word_.size(); ++i) mark_step(i, at[i]);
    if (!at.back().empty())
      tally_.wrong("trace-too-long", "The word has been read before this step.",
                   at.back()[0]->place);
    if (run.ending && run.ending->accepted != machine_.nfa.accepts_in(own_) &&
        run.ending->accepted != machine_.nfa.accepts_in(truth_))
      tally_.wrong("wrong-verdict", "Your verdict does not follow from where the run ends.",
                   run.ending->place);
    return std::move(tally_);
  }

 private:
  Goal goal_from(const StateSet& states, std::size_t step) {
    Goal goal{step == 0 ? machine_.nfa.starts : StateSet{}};
    for (const State state : step == 0 ? StateSet{} : states) {
      for (const Simulator::Move& move : simulator_.moves(state)) {
        if (move.symbol == word_[step - 1]) goal.moved.push_back(move.to);
      }
    }
    sort_unique(goal.moved);
    goal.closed = simulator_.closure(goal.moved);
    return goal;
  }

  // The first visit that keeps them from meeting the goal. On the way to the closure they may show
  // any part of it, and δ may be applied to the start state alone.
  static const Run::Visit* first_astray(const std::vector<const Run::Visit*>& visits,
                                        const Goal& goal, bool is_start) {
    bool arrives = false;
    for (const Run::Visit* visit : visits) {
      if (!goal.is_passed_by(*visit)) return visit;
      arrives |= visit->states == goal.closed ||
                 (is_start && visit->is_argument && includes(visit->states, goal.moved));
    }
    return arrives ? nullptr : visits.back();
  }

  void mark_step(std::size_t step, const std::vector<const Run::Visit*>& visits) {
    const Goal expected = goal_from(own_, step);
    const Goal outright = goal_from(truth_, step);
    truth_ = outright.closed;
    const StateSet before = std::exchange(own_, expected.closed);
    if (visits.empty()) {
      // A run stops where the automaton has no move.
      if (step == 0 || own_.empty()) return;
      tally_.point_at_blank(std::to_string(step));
      tally_.missing("trace-too-short",
                     fmt::format("The trace lacks step {}: it needs one for each of the word's {}.",
                                 step, counted(word_.size(), "symbol")));
      return;
    }
    tally_.note_content(visits.back()->states);
    const auto misread = std::find_if(visits.begin(), visits.end(),
                                      [](const Run::Visit* visit) { return visit->wrong_input; });
    if (misread != visits.end())
      return tally_.wrong("wrong-step",
                          fmt::format("Step {} reads other symbols than the word has there.",
                                      std::max<std::size_t>(step, 1)),
                          (*misread)->place);
    const Run::Visit* astray = first_astray(visits, expected, step == 0);
    if (first_astray(visits, outright, step == 0) == nullptr) {
      own_ = truth_;
      tally_.right(step == 0 ? truth_ != outright.moved : !truth_.empty() || !before.empty());
    } else if (astray == nullptr) {
      // After a slip, staying put takes no work.
      tally_.right(!own_.empty() && own_ != before);
    } else {
      const std::string name =
          step == 0 ? "The start"
                    : fmt::format("Step {}, from {} on {},", step, machine_.show_set(before),
                                  quote(alphabet_.name(word_[step - 1])));
      tally_.wrong("wrong-step",
                   fmt::format("{} is wrong: {}.", name,
                               set_fault(machine_, astray->states, expected.closed)),
                   astray->place);
      own_ = visits.back()->states;
    }
  }

  const Machine& machine_;
  const Alphabet& alphabet_;
  const Word& word_;
  Budget budget_;
  Simulator simulator_;
  StateSet own_, truth_;
  Tally tally_{"step", 2};
};

class TraceChecker : public Checker {
 public:
  explicit TraceChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        machine_(*exercise_.language.machine),
        word_(setup.spec.at("word").word(exercise_.alphabet)) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    Readings<Run> readings = read_run(answer, machine_, word_, exercise_.alphabet);
    const auto mark = [&](const Run& run) { return RunMarking(exercise_, word_).mark(run); };
    // The reading with the fewest faults is the one that was meant.
    std::stable_sort(readings.begin(), readings.end(), [&](const auto& a, const auto& b) {
      return mark(a.value).faults() < mark(b.value).faults();
    });
    return settle(
        readings, [&](const Run& run) { return mark(run).result(exercise_); },
        [&](const Run& run) { return show(run); });
  }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work);
    const bool has_sets = nondeterminism(machine_, exercise_.alphabet).has_value();
    std::vector<std::string> steps;
    for (const StateSet& states : Simulator(machine_.nfa, budget).trace(word_))
      steps.push_back(has_sets || states.empty() ? machine_.show_set(states)
                                                 : machine_.names[states[0]]);
    return join(steps, ", ");
  }

  [[nodiscard]] std::string answer_template() const override {
    const std::vector<std::string> blanks(
        word_.size() + 1, nondeterminism(machine_, exercise_.alphabet) ? "{...}" : "...");
    return "# The start, and then one entry per symbol. Follow ε-moves as far as they go.\n" +
           join(blanks, ", ") + "\n";
  }

  [[nodiscard]] std::string givens() const override {
    return fmt::format("{}w = {}\n", write_table(machine_, exercise_.alphabet),
                       word_.empty() ? "ε" : exercise_.alphabet.spell(word_));
  }
  [[nodiscard]] std::vector<const Machine*> given_machines() const override { return {&machine_}; }

  [[nodiscard]] Editor editor() const override {
    Worksheet sheet{nondeterminism(machine_, exercise_.alphabet) ? "sets-of-a-run" : "run"};
    for (const Symbol symbol : word_) sheet.labels.push_back(exercise_.alphabet.name(symbol));
    return {.worksheet = std::move(sheet)};
  }

 private:
  [[nodiscard]] std::string show(const Run& run) const {
    std::string text = run.visits.empty() || run.visits[0].position > 0 ? "the start" : "";
    std::size_t position = 0;
    for (const Run::Visit& visit : run.visits) {
      const bool reads = visit.position == position + 1 && position < word_.size();
      if (!text.empty())
        text += reads ? fmt::format(" -{}→ ", exercise_.alphabet.name(word_[position])) : ", ";
      text += machine_.show_set(visit.states);
      position = visit.position;
    }
    return reading_of(text);
  }

  const Exercise& exercise_;
  const Machine& machine_;
  Word word_;
};

}  // namespace

std::unique_ptr<const Checker> make_trace_checker(const KindSetup& setup) {
  return std::make_unique<TraceChecker>(setup);
}

}  // namespace myhill
