// Kind combine: the textbook NFA for the union, concatenation, star or reversal of given ones.
#include <fmt/format.h>

#include "core/automata/isomorphism.hpp"
#include "core/automata/textbook.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/kinds/built_automaton.hpp"

namespace myhill {
namespace {

struct Wording {
  std::string_view name, rule;
};

// In the order of Combination.
constexpr Wording wordings[] = {
    {"union", "keep both automata whole, and let a run begin in either."},
    {"concatenation",
     "keep both automata whole, and let a run go on from where the first accepts into the second."},
    {"star",
     "keep the automaton whole, add a start state, and let a run begin again wherever it accepts."},
    {"reversal",
     "keep the states, turn every transition round, and let a run begin wherever one ended."}};

struct Task {
  explicit Task(const KindSetup& setup) {
    const std::size_t chosen =
        setup.spec.at("operation")
            .choice({"union", "concat", "star", "reverse", "concatenation", "reversal"});
    combination = chosen == 4   ? Combination::concatenate
                  : chosen == 5 ? Combination::reverse
                                : static_cast<Combination>(chosen);
    left = setup.languages.automaton(setup.spec.at("left"));
    if (takes_two()) {
      right = setup.languages.automaton(setup.spec.at("right"));
    } else if (const std::optional<Field> spare = setup.spec.find("right")) {
      spare->fail(fmt::format("a {} takes only \"left\".", wording().name));
    }
    Budget budget = Budget(setup.exercise.limits.work).share(share_for_blowups);
    variants = textbook_variants(combination, left.nfa, right.nfa, budget);
  }

  [[nodiscard]] bool takes_two() const { return combination <= Combination::concatenate; }
  [[nodiscard]] const Wording& wording() const {
    return wordings[static_cast<std::size_t>(combination)];
  }

  Combination combination;
  Machine left, right;
  std::vector<Nfa> variants;
};

class CombineChecker : public BuiltAutomatonChecker {
 public:
  CombineChecker(const Exercise& exercise, Task task)
      : BuiltAutomatonChecker(exercise, task.variants[0]), task_(std::move(task)) {}

  [[nodiscard]] std::string worked_solution() const override {
    return write_table(with_numbered_states(task_.variants[0]), alphabet_);
  }

  [[nodiscard]] std::string givens() const override {
    const std::string left = write_table(task_.left, alphabet_);
    const std::string operation = fmt::format("Operation: {}\n", task_.wording().name);
    if (!task_.takes_two()) return left + operation;
    return fmt::format("First automaton:\n{}Second automaton:\n{}{}", left,
                       write_table(task_.right, alphabet_), operation);
  }

  [[nodiscard]] bool is_same_answer(std::string_view answer,
                                    std::string_view mistake) const override {
    const ReadOptions options = exercise_.read_options();
    Budget budget(exercise_.limits.work / 10);
    return are_isomorphic(read_description(answer, options).nfa(options),
                          read_description(mistake, options).nfa(options), budget);
  }

  [[nodiscard]] std::vector<const Machine*> given_machines() const override {
    if (!task_.takes_two()) return {&task_.left};
    return {&task_.left, &task_.right};
  }

 private:
  bool follows_construction(const Nfa& nfa, Budget& budget) const override {
    return std::any_of(task_.variants.begin(), task_.variants.end(),
                       [&](const Nfa& variant) { return are_isomorphic(variant, nfa, budget); });
  }

  std::string departure(const Machine&, Budget&) const override {
    return std::string(task_.wording().rule);
  }

  [[nodiscard]] bool is_handed_back(const Nfa& nfa, Budget& budget) const override {
    return are_isomorphic(task_.left.nfa, nfa, budget) ||
           are_isomorphic(task_.right.nfa, nfa, budget);
  }

  Task task_;
};

}  // namespace

std::unique_ptr<const Checker> make_combine_checker(const KindSetup& setup) {
  return std::make_unique<CombineChecker>(setup.exercise, Task(setup));
}

}  // namespace myhill
