// Kind simplify: a chain of equivalent regexes that ends below a size goal.
#include <fmt/format.h>

#include "core/regex/laws.hpp"
#include "core/support/text.hpp"
#include "grader/answers/steps/regex_steps.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class SimplifyChecker : public Checker {
 public:
  explicit SimplifyChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        alphabet_(exercise_.alphabet),
        given_(*exercise_.language.regex),
        goal_(setup.count("max_size", regex_size(given_) - 1)),
        requires_laws_(setup.flag("require_laws")) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(answer, read_chain(answer, exercise_.read_options()),
                       [&](const auto& chain) { return judge(chain); });
  }

  [[nodiscard]] std::string answer_template() const override {
    return fmt::format(
        "# One regex a line. Naming the law is {}. The laws are:\n# {}\n= ...   by ...\n= ...   by "
        "...\n",
        requires_laws_ ? "required" : "optional", join(law_names(), ", "));
  }

  [[nodiscard]] std::string givens() const override {
    return fmt::format(
        "Regex: {}\nIts size is {}, and the goal is {} or less. Symbols, ε, ∅, unions and stars "
        "count 1 each.\n",
        to_text(given_, alphabet_, 10'000), regex_size(given_), goal_);
  }

  [[nodiscard]] std::optional<std::string> why_unsolvable() const override {
    return goal_ == 0 ? std::optional<std::string>("no regex has size 0.") : std::nullopt;
  }
  [[nodiscard]] Editor editor() const override { return {.worksheet = {"chain", law_names()}}; }

 private:
  [[nodiscard]] Result judge(const std::vector<ChainLink>& chain) const {
    Budget budget(exercise_.limits.work);
    Tally tally("step", 0);
    const Regex* previous = &given_;
    const std::uint64_t first_size = regex_size(given_);
    std::uint64_t least_size = first_size;
    std::size_t number = 0, line = 0;
    for (const auto& [regex, law] : chain) {
      const std::vector<RegexReading>& readings = regex.readings;
      const Regex& likeliest = readings[0].regex;
      ++line;
      // Copying a line out again is no step.
      if (law.name.empty() && same_text(likeliest, *previous)) continue;
      const auto right = std::find_if(readings.begin(), readings.end(), [&](const auto& reading) {
        return difference(*previous, reading.regex, budget).equal();
      });
      if (right != readings.end() && right->against)
        tally.doubt(*right->against, show_reading(right->regex, alphabet_));
      ++number;
      if (right == readings.end()) {
        tally.wrong(
            "wrong-step",
            fmt::format("Step {} changes the language: it {}.", number,
                        brief_difference(difference(*previous, likeliest, budget), alphabet_)),
            regex.place);
      } else if (const auto fault = fault_of_law(law, *previous, right->regex, budget)) {
        std::string text = fmt::format("Step {} keeps the language, but {}.", number, *fault);
        law.name.empty() ? tally.wrong_blank("wrong-law", std::move(text), regex.place,
                                             fmt::format("law {}", line))
                         : tally.wrong("wrong-law", std::move(text), law.place);
      } else {
        tally.right(regex_size(right->regex) < least_size);
      }
      previous = right == readings.end() ? &likeliest : &right->regex;
      least_size = std::min(least_size, regex_size(*previous));
    }
    if (const std::uint64_t size = regex_size(*previous); size > goal_) {
      tally.missing(
          "too-large",
          fmt::format("The last regex has size {}, but the goal is {} or less.", size, goal_), 0,
          chain.back().regex.place);
      tally.limit_credit(size < first_size ? static_cast<double>(first_size - size) /
                                                 static_cast<double>(first_size - goal_)
                                           : 0,
                         size < first_size ? "the answer gets part of the way to the goal"
                                           : "the last regex is no smaller than the first");
    }
    return tally.result(exercise_);
  }

  [[nodiscard]] std::optional<std::string> fault_of_law(const NameEntry& law, const Regex& before,
                                                        const Regex& after, Budget& budget) const {
    if (law.name.empty())
      return requires_laws_ ? std::optional<std::string>("names no law") : std::nullopt;
    const std::optional<LawSet> laws = laws_named(law.name);
    if (!laws) {
      throw SyntaxError(fmt::format("there is no law {}.{} The laws are: {}.", quote(law.name),
                                    suggestion(law.name, law_names()), join(law_names(), ", ")),
                        law.place);
    }
    if (!follows_by(*laws, before, after, alphabet_.size(), budget))
      return "it does not follow by " + quote(law.name) + " alone";
    // One name too many may be caution. More is a guess that hopes to hold the right one.
    if (requires_laws_ && spare_laws(*laws, before, after, alphabet_.size(), budget) > 1)
      return "it names laws that it does not use. Name only those that it does";
    return std::nullopt;
  }

  [[nodiscard]] bool same_text(const Regex& a, const Regex& b) const {
    return regex_size(a) == regex_size(b) && regex_size(a) < 10'000 &&
           to_text(a, alphabet_, 100'000) == to_text(b, alphabet_, 100'000);
  }

  Difference difference(const Regex& before, const Regex& after, Budget& budget) const {
    const Nfa target = to_nfa(before, alphabet_.size(), exercise_.limits);
    const Nfa given = to_nfa(after, alphabet_.size(), exercise_.limits);
    budget.spend(8 * (target.edges.size() + given.edges.size()));
    return decide(target, given, budget);
  }

  const Exercise& exercise_;
  const Alphabet& alphabet_;
  const Regex& given_;
  std::uint64_t goal_;
  bool requires_laws_;
};

}  // namespace

std::unique_ptr<const Checker> make_simplify_checker(const KindSetup& setup) {
  return std::make_unique<SimplifyChecker>(setup);
}

}  // namespace myhill
