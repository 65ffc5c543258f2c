// Kind equation: solve X = SX + T. S*T is always the least solution, and the only one unless ε ∈ S.
#include <fmt/format.h>

#include "core/automata/operations.hpp"
#include "core/automata/simulator.hpp"
#include "grader/answers/finding/regex_pieces.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/hints.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class EquationChecker : public Checker {
 public:
  explicit EquationChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        alphabet_(exercise_.alphabet),
        s_(setup.languages.given_regex(setup.spec.at("s"), alphabet_)),
        t_(setup.languages.given_regex(setup.spec.at("t"), alphabet_)),
        least_(concatenate(star(nfa_of(s_)), nfa_of(t_))),
        wants_least_(setup.flag("least")) {
    Budget budget;
    is_unique_ = !accepts(nfa_of(s_), {}, budget);
  }

  [[nodiscard]] Found find(const Cut& cut) const override {
    return find_regexes(cut, exercise_.options.plus);
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    const RegexText text(answer, alphabet_, exercise_.options.plus, exercise_.limits);
    return settle(
        readings_of(text.readings(), text.doubts()),
        [&](const Regex& regex) { return check_reading(regex); },
        [&](const Regex& regex) { return show_reading(regex, alphabet_); });
  }

  [[nodiscard]] std::string worked_solution() const override {
    return fmt::format("X = ({})*({})", to_text(s_, alphabet_, 10'000),
                       to_text(t_, alphabet_, 10'000));
  }

  [[nodiscard]] std::string answer_template() const override { return "X = ...\n"; }

  [[nodiscard]] std::string givens() const override {
    return fmt::format("X = SX ∪ T, where S = {} and T = {}\n{}", to_text(s_, alphabet_, 10'000),
                       to_text(t_, alphabet_, 10'000),
                       wants_least_ ? "Give the least solution.\n" : "");
  }

 private:
  [[nodiscard]] Nfa nfa_of(const Regex& regex) const {
    return to_nfa(regex, alphabet_.size(), exercise_.limits);
  }

  [[nodiscard]] Result check_reading(const Regex& regex) const {
    Budget budget(exercise_.limits.work);
    const Nfa x = nfa_of(regex);
    const Difference imbalance = decide(unite(concatenate(nfa_of(s_), x), nfa_of(t_)), x, budget);
    Result result = Result::correct();
    if (imbalance.differs()) {
      const Word& word = imbalance.first_word();
      result.fault("not-a-solution",
                   fmt::format("This is not a solution: {} is in {}.", alphabet_.show(word),
                               imbalance.missing.word == word ? "SX ∪ T, but not in your X"
                                                              : "your X, but not in SX ∪ T"));
    }
    const bool has_one_answer = wants_least_ || is_unique_;
    if (!has_one_answer && imbalance.equal()) return result;
    const Difference difference = decide(least_.nfa(), x, budget);
    if (has_one_answer) record_difference(result, difference, alphabet_);
    if (imbalance.equal() && difference.differs()) {
      result.fault(
          "not-least",
          fmt::format("This is a solution, but not the least: a smaller one does without {}.",
                      alphabet_.show(difference.first_word())));
    }
    if (difference.differs())
      advise(result, {difference, x, &regex, nullptr, has_one_answer}, least_, exercise_);
    if (result.verdict != Verdict::correct)
      result.say("reading", "Read as: " + show_reading(regex, alphabet_));
    return result;
  }

  const Exercise& exercise_;
  const Alphabet& alphabet_;
  Regex s_, t_;
  Target least_;
  bool wants_least_;
  bool is_unique_ = true;
};

}  // namespace

std::unique_ptr<const Checker> make_equation_checker(const KindSetup& setup) {
  return std::make_unique<EquationChecker>(setup);
}

}  // namespace myhill
