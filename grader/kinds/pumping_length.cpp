// Kind pumping-length: the least pumping length of a regular language.
#include "core/arguments/pumping_length.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/answers/steps/short_answers.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class PumpingLengthChecker : public Checker {
 public:
  explicit PumpingLengthChecker(const Exercise& exercise) : exercise_(exercise) {
    Budget budget(exercise.limits.work);
    dfa_ = minimal_dfa(*exercise.language.nfa, budget);
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(answer, read_number(answer),
                       [&](const std::string& digits) { return judge(digits); });
  }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work);
    std::size_t p = 1;
    while (word_defeating(dfa_, p, budget)) ++p;
    return fmt::format("p = {}", p);
  }

  [[nodiscard]] std::string answer_template() const override { return "p = ...\n"; }

 private:
  [[nodiscard]] Result judge(const std::string& digits) const {
    const std::size_t p = parse_size(digits, SIZE_MAX);
    Budget budget(exercise_.limits.work);
    if (const auto word = word_defeating(dfa_, p, budget)) {
      return Result::incorrect(
          "too-small", fmt::format("{0} is too small: {1} is in the language and long enough, but "
                                   "no split of it with |y| > 0 and |xy| ≤ {0} can be pumped.",
                                   p, exercise_.alphabet.show(*word)));
    }
    // Books differ on whether the empty language's length is 0 or 1, and both pass here.
    const auto word = p > 1 ? word_defeating(dfa_, p - 1, budget) : std::nullopt;
    if (p > 1 && !word)
      return Result::incorrect(
          "not-minimal",
          fmt::format("{} is a pumping length, but a smaller number is one too.", abridge(digits)));
    Result result = Result::correct();
    if (word)
      result.say("least", fmt::format("{} would be too small: it fails on {}.", p - 1,
                                      exercise_.alphabet.show(*word)));
    return result;
  }

  const Exercise& exercise_;
  Dfa dfa_;
};

}  // namespace

std::unique_ptr<const Checker> make_pumping_length_checker(const KindSetup& setup) {
  return std::make_unique<PumpingLengthChecker>(setup.exercise);
}

}  // namespace myhill
