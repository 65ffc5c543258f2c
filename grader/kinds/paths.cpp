// Kind paths: the tables R(i,j,k) of a given automaton.
#include <fmt/format.h>

#include "core/regex/from_automaton.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/step_writers.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/regex_cells.hpp"

namespace myhill {
namespace {

class PathsChecker : public Checker {
 public:
  explicit PathsChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        machine_(*exercise_.language.machine),
        size_(machine_.nfa.size()),
        last_k_(setup.count("up_to", size_)) {
    constexpr State most_states = 12;
    if (size_ > most_states)
      setup.spec.at("language")
          .fail(fmt::format("path tables are offered for up to {} states.", most_states));
    if (last_k_ > size_)
      setup.spec.at("up_to").fail(
          fmt::format("\"up_to\" is at most the number of states, {}.", size_));
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(answer, read_path_cells(answer, machine_, exercise_.read_options()),
                       [&](const PathCells& given) { return judge(given); });
  }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work / 10);
    const std::string all = worked_paths(machine_, exercise_.alphabet, budget);
    const std::size_t beyond = all.find(fmt::format("R(1,1,{})", last_k_ + 1));
    return std::string(
        trim(all.substr(0, beyond == std::string::npos ? beyond : all.rfind('\n', beyond))));
  }

  [[nodiscard]] std::string answer_template() const override {
    std::string text;
    for (std::size_t k = 0; k <= last_k_; ++k) {
      for (State cell = 0; cell < size_ * size_; ++cell)
        text += fmt::format("R({},{},{}) = ...\n", cell / size_ + 1, cell % size_ + 1, k);
    }
    return text + (last_k_ == size_ ? "regex: ...   # optional\n" : "");
  }

  [[nodiscard]] std::string givens() const override {
    std::vector<std::string> numbering;
    for (State state = 0; state < size_; ++state)
      numbering.push_back(fmt::format("{} is {}", machine_.names[state], state + 1));
    return fmt::format(
        "{}The states are numbered in this order: {}. Give every R(i,j,k) for k up to {}.\n",
        write_table(machine_, exercise_.alphabet), join(numbering, ", "), last_k_);
  }
  [[nodiscard]] std::vector<const Machine*> given_machines() const override { return {&machine_}; }
  [[nodiscard]] Editor editor() const override {
    return {.worksheet = {"paths", machine_.names, {last_k_}}};
  }

 private:
  [[nodiscard]] Result judge(const PathCells& given) const {
    RegexCells cells(exercise_, size_);
    PathTable truth = direct_paths(machine_.nfa, cells.builder);
    PathTable own = truth;
    PathTable before(size_, std::vector<NodeId>(size_, RegexBuilder::nothing));
    for (State k = 0; k <= size_; ++k) {
      if (k > 0) {
        before = own;
        truth = paths_through(truth, k - 1, cells.builder);
        own = paths_through(before, k - 1, cells.builder);
      }
      for (State i = 0; i < size_; ++i) {
        for (State j = 0; j < size_; ++j) {
          const std::string name = fmt::format("R({},{},{})", i + 1, j + 1, k);
          if (const auto cell = given.cells.find({i + 1, j + 1, k}); cell != given.cells.end()) {
            own[i][j] = cells.mark(name, cell->second, {own[i][j], truth[i][j], before[i][j]});
          } else if (k <= last_k_) {
            cells.tally.missing("missing-cell", name + " is missing.");
            cells.tally.point_at_blank(name);
          }
        }
      }
    }
    if (given.final_regex) {
      cells.mark("The final regex", *given.final_regex,
                 {accepting_paths(own, machine_.nfa, cells.builder),
                  accepting_paths(truth, machine_.nfa, cells.builder), RegexBuilder::nothing});
    }
    return cells.tally.result(exercise_);
  }

  const Exercise& exercise_;
  const Machine& machine_;
  State size_;
  std::size_t last_k_;
};

}  // namespace

std::unique_ptr<const Checker> make_paths_checker(const KindSetup& setup) {
  return std::make_unique<PathsChecker>(setup);
}

}  // namespace myhill
