// Kind classify: "regular or not?". A regex or an automaton says that it is, and an argument that
// it is not. Both kinds of language go through the same steps and get the same wording, so that no
// message tells a student which it is.
#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/sets/set_algebra.hpp"
#include "core/support/text.hpp"
#include "grader/answers/arguments/argument_pieces.hpp"
#include "grader/answers/arguments/regular_or_not.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/refutations.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/form.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/nonregular.hpp"
#include "grader/kinds/preview.hpp"

namespace myhill {
namespace {

constexpr std::string_view both_forms =
    "If it is regular, give a regex or an automaton. If it is not, give an argument, such as "
    "{word: ..., i: ...}.";

// Divisors of the work limit.
constexpr std::uint64_t checking_equals = 400;
constexpr std::uint64_t seeking_words = 20;

std::optional<Nfa> read_automaton(const KindSetup& setup) {
  const Exercise& exercise = setup.exercise;
  const std::optional<Field> equals = setup.spec.find("equals");
  if (!equals) return exercise.language.nfa;
  std::optional<Nfa> nfa = setup.languages.regular(*equals).nfa;
  Budget budget(exercise.limits.work);
  const ShortDifferences found = find_short_differences(
      exercise.language.as_set(budget), as_set(nfa.value_or(Nfa()), budget),
      exercise.alphabet.size(), Budget(exercise.limits.work / checking_equals));
  if (const std::optional<Word>& word = found.only_left ? found.only_left : found.only_right)
    equals->fail(fmt::format("\"equals\" is another language: only {} has {}.",
                             found.only_left ? "\"language\"" : "it",
                             exercise.alphabet.show(*word)));
  return nfa;
}

SetLanguage target_of(const Exercise& exercise, const std::optional<Nfa>& automaton) {
  Budget budget(exercise.limits.work);
  return automaton ? as_set(*automaton, budget) : exercise.language.as_set(budget);
}

class ClassifyChecker : public Checker {
 public:
  explicit ClassifyChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        alphabet_(exercise_.alphabet),
        host_(setup.host),
        has_equals_(setup.spec.find("equals")),
        automaton_(read_automaton(setup)),
        target_(target_of(exercise_, automaton_)),
        arguments_(setup, target_, {.is_regular = automaton_.has_value(), .is_discreet = true}) {}

  [[nodiscard]] Found find(const Cut& cut) const override {
    return find_evidence(cut, exercise_.read_options());
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    return is_argument(answer) ? arguments_.check(answer) : check_description(answer);
  }

  [[nodiscard]] Result check_sentences(const Cut& cut) const override {
    return arguments_.check_sentences(cut);
  }

  [[nodiscard]] Preview preview(std::string_view answer) const override {
    const ReadOptions options = exercise_.read_options();
    return is_argument(answer) ? arguments_.preview(answer)
                               : preview_description(read_description(answer, options), options);
  }

  [[nodiscard]] Editor editor() const override { return {Editor::Is::text_or_grid, true}; }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work / 100);
    return automaton_ ? write_table(with_numbered_states(minimal_dfa(*automaton_, budget).to_nfa()),
                                    alphabet_)
                      : "";
  }

  [[nodiscard]] std::string answer_template() const override {
    return "# If it is regular, give a regex or an automaton, and nothing else. If it is not:\n" +
           arguments_.answer_template();
  }

  [[nodiscard]] std::string givens() const override {
    const std::optional<std::uint64_t>& most = exercise_.options.max_states;
    return arguments_.givens() +
           (most ? fmt::format("An automaton may have at most {}.\n", counted(*most, "state"))
                 : "");
  }

  [[nodiscard]] bool may_be_unsolvable() const override { return !automaton_; }

  [[nodiscard]] std::optional<std::string> why_unsolvable() const override {
    if (!has_equals_) return std::nullopt;
    Budget budget(exercise_.limits.work);
    const SetComparison found = compare_sets(exercise_.language.as_set(budget), target_,
                                             alphabet_.size(), host_.solver(), exercise_.limits);
    if (!found.word) return std::nullopt;
    return fmt::format("\"language\" and \"equals\" differ on {}.",
                       show_runs(*found.word, alphabet_));
  }

  [[nodiscard]] bool is_same_answer(std::string_view answer,
                                    std::string_view mistake) const override {
    if (is_argument(answer) || is_argument(mistake))
      return is_argument(answer) == is_argument(mistake) &&
             arguments_.is_same_answer(answer, mistake);
    const ReadOptions options = exercise_.read_options();
    Budget budget(exercise_.limits.work / 10);
    return compare(read_description(answer, options).nfa(options),
                   read_description(mistake, options).nfa(options), budget)
        .equal();
  }

 private:
  [[nodiscard]] bool is_argument(std::string_view answer) const {
    if (std::string_view rest = answer; take_regular_or_not(rest) && trim(rest).empty())
      throw SyntaxError(fmt::format("the answer needs its evidence. {}", both_forms),
                        span_in(answer, trim(answer)));
    return looks_like_argument(answer, alphabet_);
  }

  [[nodiscard]] Result check_description(std::string_view text) const {
    const Description description = read_description(text, exercise_.read_options());
    const auto check_regex = [&](const Regex& regex) {
      Result result = check_automaton(to_nfa(regex, alphabet_.size(), exercise_.limits), nullptr);
      if (result.verdict == Verdict::incorrect)
        result.say("reading", "Read as: " + show_reading(regex, alphabet_));
      return result;
    };
    return settle(
        description.readings(),
        [&](const Description* read) {
          if (read->machine) return check_automaton(read->machine->nfa, &*read->machine);
          return settle(readings_of(read->regex.value().readings()), check_regex,
                        [&](const Regex& regex) { return show_reading(regex, alphabet_); });
        },
        [&](const Description* read) { return read->show(alphabet_); });
  }

  [[nodiscard]] Result check_automaton(const Nfa& nfa, const Machine* machine) const {
    Budget budget(exercise_.limits.work);
    Difference difference =
        automaton_ ? compare(*automaton_, nfa, budget) : compare_with_set(nfa, budget);
    if (!difference.differs() && !difference.decided())
      throw LimitReached("the answer could not be compared with the language on every word");
    Result result{difference.differs() ? Verdict::incorrect : Verdict::correct,
                  difference.differs() ? 0.0 : 1.0};
    explain_difference(result, difference, alphabet_, machine);
    // Only of a regular language could it be said that one direction has no word.
    for (Witness* witness : {&difference.missing, &difference.extra}) {
      if (difference.differs() && !witness->word) witness->decided = false;
    }
    record_difference(result, difference, alphabet_);
    if (machine != nullptr) check_form(result, *machine, exercise_, budget);
    return result;
  }

  // A set may be regular although the spec does not say so, so no difference is taken for granted.
  [[nodiscard]] Difference compare_with_set(const Nfa& nfa, Budget& budget) const {
    const SetLanguage answer = as_set(nfa, budget);
    const ShortDifferences found = find_short_differences(
        target_, answer, alphabet_.size(), Budget(exercise_.limits.work / seeking_words));
    if (found.any()) return {{true, found.only_left}, {true, found.only_right}};
    const SetComparison deeper =
        compare_sets(target_, answer, alphabet_.size(), host_.solver(), exercise_.limits);
    Difference difference{{deeper.proved}, {deeper.proved}};
    // This word need not be the first, so it is shown but not recorded.
    if (deeper.word)
      (deeper.is_in_left ? difference.missing : difference.extra).word = deeper.word->word();
    return difference;
  }

  const Exercise& exercise_;
  const Alphabet& alphabet_;
  const Host& host_;
  bool has_equals_;
  std::optional<Nfa> automaton_;  // if the language is regular
  SetLanguage target_;
  NonregularChecker arguments_;
};

}  // namespace

std::unique_ptr<const Checker> make_classify_checker(const KindSetup& setup) {
  return std::make_unique<ClassifyChecker>(setup);
}

}  // namespace myhill
