// Kind words: give words that are in a language, and words that are not.
#include <fmt/format.h>

#include <deque>
#include <set>

#include "core/automata/operations.hpp"
#include "core/diagnosis/closeness.hpp"
#include "core/support/text.hpp"
#include "grader/answers/steps/word_lists.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class WordsChecker : public Checker {
 public:
  explicit WordsChecker(const KindSetup& setup)
      : exercise_(setup.exercise), wanted_{setup.count("out", 2), setup.count("in", 2)} {
    if (wanted_[0] + wanted_[1] == 0) setup.spec.fail("\"in\" and \"out\" cannot both be 0.");
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(answer, read_word_lists(answer, exercise_.alphabet),
                       [&](const auto& words) { return judge(words); });
  }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work / 10);
    const Alphabet& alphabet = exercise_.alphabet;
    std::array<std::vector<std::string>, 2> found;
    // The words in order of length, until there are enough or the budget is spent.
    for (std::deque<Word> words(1); found[0].size() < wanted_[0] || found[1].size() < wanted_[1];
         words.pop_front()) {
      const Word& word = words.front();
      const std::size_t side = exercise_.language.contains(word, budget) ? 1 : 0;
      if (found[side].size() < wanted_[side])
        found[side].push_back(word.empty() ? "ε" : alphabet.spell(word));
      budget.spend(100 * alphabet.size() + word.size());
      for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol)
        words.emplace_back(word).push_back(symbol);
    }
    return (found[1].empty() ? "" : "in: " + join(found[1], ", ") + "\n") +
           (found[0].empty() ? "" : "out: " + join(found[0], ", "));
  }

  [[nodiscard]] std::string answer_template() const override {
    return "in: ..., ...\nout: ..., ...\n";
  }

  [[nodiscard]] std::string givens() const override {
    return fmt::format("Give {} in the language and {} not in it. The empty word is ε.\n",
                       counted(wanted_[1], "word"), wanted_[0]);
  }

  [[nodiscard]] std::optional<std::string> why_unsolvable() const override {
    Budget budget(exercise_.limits.work);
    for (std::size_t side = 0; side < 2 && exercise_.language.nfa; ++side) {
      const auto words = count_words(minimal_dfa(
          side == 1 ? *exercise_.language.nfa : complement(*exercise_.language.nfa, budget),
          budget));
      if (words && *words < wanted_[side])
        return fmt::format("only {} words are {} the language.", *words,
                           side == 1 ? "in" : "not in");
    }
    return std::nullopt;
  }
  [[nodiscard]] Editor editor() const override {
    return {.worksheet = {"words", {}, {wanted_[1], wanted_[0]}}};
  }

 private:
  [[nodiscard]] Result judge(const std::vector<ListedWord>& words) const {
    Tally tally("word", 1);
    Budget budget(exercise_.limits.work);
    std::array<std::set<Word>, 2> listed, seen;
    for (const ListedWord& each : words) listed[each.inside ? 1 : 0].insert(each.word);
    for (const auto& [word, inside, place] : words) {
      const std::size_t side = inside ? 1 : 0;
      if (!seen[side].insert(word).second) {
        if (listed[side].size() < wanted_[side]) tally.point_at(place);
        continue;
      }
      if (exercise_.language.contains(word, budget) == inside) {
        // A word that is put on both sides is right once, without a look at the language.
        tally.right(seen[side].size() <= wanted_[side] && !listed[1 - side].contains(word));
      } else {
        tally.wrong("wrong-word",
                    fmt::format("{} is {} the language.", exercise_.alphabet.show(word),
                                inside ? "not in" : "in"),
                    place);
      }
    }
    for (const std::size_t side : {1, 0}) {
      const std::size_t have = listed[side].size();
      if (have >= wanted_[side]) continue;
      tally.point_at_blank(side == 1 ? "in" : "out");
      tally.missing("too-few-words",
                    fmt::format("Give {} {} the language, all different. You gave {}.",
                                counted(wanted_[side], "word"), side == 1 ? "in" : "not in", have),
                    wanted_[side] - have);
    }
    return tally.result(exercise_);
  }

  const Exercise& exercise_;
  std::array<std::size_t, 2> wanted_;  // outside, and inside
};

}  // namespace

std::unique_ptr<const Checker> make_words_checker(const KindSetup& setup) {
  return std::make_unique<WordsChecker>(setup);
}

}  // namespace myhill
