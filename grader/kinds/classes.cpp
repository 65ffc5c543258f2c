// Kind classes: one word from each Myhill-Nerode class. They are the states of the minimal DFA.
#include <fmt/format.h>

#include "grader/answers/steps/representatives.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class ClassesChecker : public Checker {
 public:
  explicit ClassesChecker(const Exercise& exercise)
      : exercise_(exercise), alphabet_(exercise.alphabet) {
    Budget budget = Budget(exercise.limits.work).share(share_for_blowups);
    dfa_ = minimal_dfa(exercise.language.nfa.value_or(Nfa()), budget);
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(answer, read_representatives(answer, alphabet_),
                       [&](const auto& words) { return judge(words); });
  }

  [[nodiscard]] std::string worked_solution() const override {
    constexpr State most_classes = 200;
    std::vector<std::string> words{"ε"};
    for (State state = 1; state < std::min(dfa_.size(), most_classes); ++state)
      words.push_back(alphabet_.spell(first_word_of(state)));
    return join(words, ", ");
  }

  [[nodiscard]] std::string answer_template() const override { return "..., ..., ...\n"; }
  [[nodiscard]] std::string givens() const override {
    return "Give exactly one word from each class. The empty word is ε.\n";
  }

  [[nodiscard]] bool is_same_answer(std::string_view answer,
                                    std::string_view mistake) const override {
    const auto classes_in = [&](std::string_view text) {
      std::multiset<State> classes;
      const auto readings = read_representatives(text, alphabet_);
      for (const Representative& each : readings[0].value) classes.insert(dfa_.run(0, each.word));
      return classes;
    };
    return classes_in(answer) == classes_in(mistake);
  }
  [[nodiscard]] Editor editor() const override { return {.worksheet = {"classes"}}; }

 private:
  // States are numbered breadth-first, so the first edge into each lies on its first word's path.
  [[nodiscard]] Word first_word_of(State state) const {
    std::vector<std::size_t> first_edge(dfa_.size());
    for (std::size_t cell = dfa_.table.size(); cell-- > 0;) first_edge[dfa_.table[cell]] = cell;
    Word word;
    for (; state != 0; state = static_cast<State>(first_edge[state] / dfa_.symbols))
      word.push_back(static_cast<Symbol>(first_edge[state] % dfa_.symbols));
    std::reverse(word.begin(), word.end());
    return word;
  }

  [[nodiscard]] Result judge(const std::vector<Representative>& words) const {
    Tally tally("word", 1);
    std::vector<const Word*> held(dfa_.size());
    for (const auto& [word, place] : words) {
      const Word*& first = held[dfa_.run(0, word)];
      if (first == nullptr) {
        // Any one word is in some class.
        tally.right(&word != &words[0].word);
        first = &word;
      } else if (*first == word) {
        tally.wrong("same-class", fmt::format("You list {} twice.", alphabet_.show(word)), place);
      } else {
        tally.wrong("same-class",
                    fmt::format("One class holds both {} and {}: no suffix tells them apart.",
                                alphabet_.show(*first), alphabet_.show(word)),
                    place);
      }
    }
    const auto lacking =
        static_cast<State>(std::find(held.begin(), held.end(), nullptr) - held.begin());
    const bool has_twins = tally.faults() > 0;
    std::optional<Message> left_out;
    if (lacking < dfa_.size()) {
      left_out = {"missing-class", exercise_.options.feedback == FeedbackLevel::hint
                                       ? fmt::format("None of your words is in the class of {}.",
                                                     alphabet_.show(first_word_of(lacking)))
                                       : "There is a class that holds none of your words."};
    }
    // A word in the wrong class is one slip, though it also leaves a class out.
    if (left_out && words.size() < dfa_.size())
      tally.missing(left_out->code, left_out->text, dfa_.size() - words.size());
    Result result = tally.result(exercise_);
    if (left_out && has_twins) result.messages.insert(result.messages.begin() + 1, *left_out);
    if (result.verdict == Verdict::incorrect && exercise_.options.feedback == FeedbackLevel::hint) {
      result.say("class-count",
                 left_out && dfa_.is_trap(lacking)
                     ? "Hint: the words that no suffix brings into the language are a class too."
                     : fmt::format("Hint: the number of classes is {}.", dfa_.size()));
    }
    return result;
  }

  const Exercise& exercise_;
  const Alphabet& alphabet_;
  Dfa dfa_;
};

}  // namespace

std::unique_ptr<const Checker> make_classes_checker(const KindSetup& setup) {
  return std::make_unique<ClassesChecker>(setup.exercise);
}

}  // namespace myhill
