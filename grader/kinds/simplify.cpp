// Kind simplify: a chain of equivalent regexes that ends below a size goal.
#include <fmt/core.h>

#include "core/regex/laws.hpp"
#include "core/support/text.hpp"
#include "grader/answers/statements.hpp"
#include "grader/feedback/counterexamples.hpp"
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
    Budget budget(exercise_.limits.work);
    Tally tally("step");
    Regex previous = given_;
    std::size_t number = 0;
    std::optional<Span> last_place;
    for (const Step& step : read(answer)) {
      const std::vector<Regex> readings =
          readings_of(answer, step.regex, {alphabet_, exercise_.limits, exercise_.options.plus});
      last_place = span_in(answer, step.regex);
      // Copying a line out again is no step.
      if (step.law.empty() && same_text(readings[0], previous)) continue;
      const auto keeps_language = [&](const Regex& reading) {
        return difference(previous, reading, budget).equal();
      };
      const auto right = std::find_if(readings.begin(), readings.end(), keeps_language);
      ++number;
      if (right == readings.end()) {
        tally.wrong(
            "wrong-step",
            fmt::format("Step {} changes the language: it {}.", number,
                        brief_difference(difference(previous, readings[0], budget), alphabet_)),
            last_place);
      } else if (step.law.empty() ? requires_laws_
                                  : !follows_by(laws_in(step.law, answer), previous, *right,
                                                alphabet_.size(), budget)) {
        tally.wrong(
            "wrong-law",
            fmt::format("Step {} keeps the language, but {}.", number,
                        step.law.empty() ? "names no law"
                                         : "it does not follow by " + quote(step.law) + " alone"),
            step.law.empty() ? last_place : span_in(answer, step.law));
      } else {
        tally.right(regex_size(*right) < regex_size(previous) || !step.law.empty());
      }
      previous = right == readings.end() ? readings[0] : *right;
    }
    if (regex_size(previous) > goal_)
      tally.wrong("too-large",
                  fmt::format("The last regex has size {}, but the goal is {} or less.",
                              regex_size(previous), goal_),
                  last_place);
    return tally.result(exercise_);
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

 private:
  struct Step {
    std::string_view regex, law;
  };

  // A law follows "by", or stands in brackets at the end of the line.
  [[nodiscard]] Step split_law(std::string_view text) const {
    if (const std::size_t by = text.starts_with("by ") ? 0 : text.find(" by ");
        by != std::string_view::npos)
      return {trim(text.substr(0, by)), trim(text.substr(text.find("by ", by) + 3))};
    const std::size_t open = text.ends_with(']')   ? text.rfind('[')
                             : text.ends_with(')') ? text.rfind('(')
                                                   : std::string_view::npos;
    if (open == std::string_view::npos) return {text, {}};
    const std::string_view inside = text.substr(open + 1, text.size() - open - 2);
    const auto foreign_letters = std::count_if(inside.begin(), inside.end(), [&](char c) {
      return is_letter(c) && !alphabet_.has(static_cast<char32_t>(c));
    });
    const bool is_law = laws_named(inside) || (text.ends_with(']') && foreign_letters > 2 &&
                                               !has(inside, "\\") && !has(inside, "eps"));
    return is_law ? Step{trim(text.substr(0, open)), trim(inside)} : Step{text, {}};
  }

  [[nodiscard]] std::vector<Step> read(std::string_view answer) const {
    std::vector<Step> steps;
    for (const std::string_view line : statements_of(answer, alphabet_)) {
      for (const std::string_view piece :
           alphabet_.has('=') ? std::vector{line} : split(line, '=')) {
        const Step step = split_law(trim(piece));
        if (!step.regex.empty()) {
          steps.push_back(step);
        } else if (!step.law.empty() && !steps.empty()) {
          steps.back().law = step.law;
        }
      }
    }
    return steps;
  }

  static LawSet laws_in(std::string_view name, std::string_view answer) {
    if (const auto laws = laws_named(name)) return *laws;
    throw SyntaxError(fmt::format("there is no law {}.{} The laws are: {}.", quote(name),
                                  suggestion(name, law_names()), join(law_names(), ", ")),
                      span_in(answer, name));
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
