// Kind decomposition: split a word of a regular language as the pumping lemma promises.
#include "core/arguments/decomposition.hpp"

#include <fmt/format.h>

#include "core/automata/simulator.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/answers/steps/fields.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class DecompositionChecker : public Checker {
 public:
  explicit DecompositionChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        word_(setup.spec.at("word").word(exercise_.alphabet)),
        p_(as_size(setup.spec.at("p").natural(1))) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    const Alphabet& alphabet = exercise_.alphabet;
    const Split split = read(answer);
    Result result = Result::correct();
    if (split.pumped(1) != word_) {
      result.fault("wrong-word", fmt::format("xyz must be {}, but yours is {}.",
                                             alphabet.show(word_), alphabet.show(split.pumped(1))));
    }
    if (split.y.empty()) result.fault("empty-y", "y is empty, but the lemma needs |y| > 0.");
    if (const std::size_t length = split.x.size() + split.y.size(); length > p_) {
      result.fault("xy-too-long",
                   fmt::format("|xy| is {}, but the lemma needs |xy| ≤ p = {}.", length, p_));
    }
    if (split.pumped(1) != word_) return result;
    Budget budget(exercise_.limits.work);
    if (const auto i = first_escape(*exercise_.language.nfa, split, budget)) {
      result.fault("pumps-out", fmt::format("For i = {}, xyⁱz is {}, which is not in the language.",
                                            *i, alphabet.show(split.pumped(*i))));
    }
    return result;
  }

  [[nodiscard]] Preview preview(std::string_view answer) const override {
    const Split split = read(answer);
    const Alphabet& alphabet = exercise_.alphabet;
    return {fmt::format("xyz is {}, and xyyz is {}.", alphabet.show(split.pumped(1)),
                        alphabet.show(split.pumped(2)))};
  }

  [[nodiscard]] std::string worked_solution() const override {
    Budget budget(exercise_.limits.work);
    const std::optional<Split> split =
        find_pumpable_split(*exercise_.language.nfa, word_, p_, budget);
    if (!split) return {};
    const auto spelt = [&](const Word& word) {
      return word.empty() ? "ε" : exercise_.alphabet.spell(word);
    };
    return fmt::format("x = {}, y = {}, z = {}", spelt(split->x), spelt(split->y), spelt(split->z));
  }

  [[nodiscard]] std::string answer_template() const override {
    return "{x: ..., y: ..., z: ...}\n";
  }

  [[nodiscard]] std::string givens() const override {
    return fmt::format("w = {}, p = {}\n", word_.empty() ? "ε" : exercise_.alphabet.spell(word_),
                       p_);
  }

  [[nodiscard]] std::optional<std::string> why_unsolvable() const override {
    Budget budget(exercise_.limits.work);
    const std::string word = exercise_.alphabet.show(word_);
    if (!accepts(*exercise_.language.nfa, word_, budget))
      return fmt::format("{} is not in the language.", word);
    if (find_pumpable_split(*exercise_.language.nfa, word_, p_, budget)) return std::nullopt;
    return fmt::format(
        "no split of {} with |y| > 0 and |xy| ≤ {} stays in the language for every i.", word, p_);
  }

  [[nodiscard]] bool is_same_answer(std::string_view answer,
                                    std::string_view mistake) const override {
    const Split one = read(answer);
    const Split other = read(mistake);
    return one.x == other.x && one.y == other.y && one.z == other.z;
  }

 private:
  [[nodiscard]] Split read(std::string_view answer) const {
    const Value map =
        read_answer_map(answer, {"x", "y", "z"}, exercise_.limits, exercise_.alphabet);
    const auto part = [&](std::string_view key) {
      const Value& entry = required_entry(map, key);
      return read_word(entry.items.empty() ? entry.text : entry.flattened(), exercise_.alphabet,
                       entry.span());
    };
    return {part("x"), part("y"), part("z")};
  }

  const Exercise& exercise_;
  Word word_;
  std::size_t p_;
};

}  // namespace

std::unique_ptr<const Checker> make_decomposition_checker(const KindSetup& setup) {
  return std::make_unique<DecompositionChecker>(setup);
}

}  // namespace myhill
