// Kind words: give words that are in a language, and words that are not.
#include <fmt/core.h>

#include <set>

#include "core/automata/operations.hpp"
#include "core/notation/spellings.hpp"
#include "core/repair/closeness.hpp"
#include "core/support/text.hpp"
#include "grader/answers/statements.hpp"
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
    Tally tally("word");
    Budget budget(exercise_.limits.work);
    std::array<std::set<Word>, 2> given;
    std::optional<bool> inside;
    for (const std::string_view statement : statements_of(answer, exercise_.alphabet)) {
      for (std::string_view piece : split_outside_brackets(statement, ",;")) {
        if (const auto labelled = has(piece, ":") ? split_label(piece) : std::nullopt) {
          inside = says_inside(labelled->key, span_in(answer, labelled->key));
          piece = trim(piece.substr(piece.find(':') + 1));
        }
        if (!inside) throw SyntaxError("begin with \"in:\" or \"out:\".", span_in(answer, piece));
        for (const std::string_view item : items_of(piece)) {
          const Word word = read_word(item, exercise_.alphabet, span_in(answer, item));
          if (!given[*inside ? 1 : 0].insert(word).second) continue;
          if (exercise_.language.contains(word, budget) == *inside) {
            if (given[*inside ? 1 : 0].size() <= wanted_[*inside ? 1 : 0]) tally.right();
          } else {
            tally.wrong("wrong-word",
                        fmt::format("{} is {} the language.", exercise_.alphabet.show(word),
                                    *inside ? "not in" : "in"),
                        span_in(answer, item));
          }
        }
      }
    }
    for (const std::size_t side : {1, 0}) {
      for (std::size_t have = given[side].size(); have < wanted_[side]; ++have) {
        tally.wrong("too-few-words",
                    fmt::format("Give {} {} the language, all different. You gave {}.",
                                counted(wanted_[side], "word"), side == 1 ? "in" : "not in", have));
      }
    }
    return tally.result(exercise_);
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

 private:
  static bool says_inside(std::string_view key, Span place) {
    const std::string name = loose_name(key);
    if (is_one_of(name, {"in", "accept", "accepts", "accepted", "members"})) return true;
    if (is_one_of(name, {"out", "notin", "reject", "rejects", "rejected", "nonmembers"}))
      return false;
    throw SyntaxError("expected \"in\" or \"out\" here.", place);
  }

  [[nodiscard]] std::vector<std::string_view> items_of(std::string_view list) const {
    if ((list.starts_with('[') || list.starts_with('{')) &&
        (list.ends_with(']') || list.ends_with('}')) && !exercise_.alphabet.word(list))
      list = list.substr(1, list.size() - 2);
    std::vector<std::string_view> items = split_outside_brackets(list, ", \t");
    std::erase(items, "");
    return items;
  }

  const Exercise& exercise_;
  std::array<std::size_t, 2> wanted_;  // outside, and inside
};

}  // namespace

std::unique_ptr<const Checker> make_words_checker(const KindSetup& setup) {
  return std::make_unique<WordsChecker>(setup);
}

}  // namespace myhill
