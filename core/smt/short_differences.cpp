// Outside both hulls the two sets agree, so only the words of a hull are tried.
#include "core/automata/operations.hpp"
#include "core/smt/set_comparison.hpp"

namespace myhill {
namespace {

class WordSearch {
 public:
  WordSearch(const SetLanguage& left, const SetLanguage& right, Budget budget)
      : left_(left), right_(right), budget_(budget) {}

  ShortDifferences run(Symbol symbols) {
    constexpr std::size_t longest_word = 300;  // the search recurses once for each symbol
    try {
      hull_ = minimal_dfa(
          unite(hull_of(left_, symbols, budget_), hull_of(right_, symbols, budget_)), budget_);
      can_end_.push_back(hull_.accepting);
      for (std::size_t length = 0; length <= longest_word && !is_done(); ++length) {
        try_words(0, length);
        found_.up_to_length = static_cast<Integer>(length);
        add_length();
      }
    } catch (const LimitReached&) {
      // The result says how far the search came.
    }
    return std::move(found_);
  }

 private:
  [[nodiscard]] bool is_done() const { return found_.only_left && found_.only_right; }

  void add_length() {
    budget_.spend(hull_.table.size());
    std::vector<std::uint8_t> longer(hull_.size());
    for (State state = 0; state < hull_.size(); ++state) {
      for (Symbol symbol = 0; symbol < hull_.symbols; ++symbol)
        longer[state] |= can_end_.back()[hull_.next(state, symbol)];
    }
    can_end_.push_back(std::move(longer));
  }

  void try_words(State state, std::size_t left) {
    budget_.spend(2);
    if (can_end_[left][state] == 0 || is_done()) return;
    if (left == 0) return try_word();
    for (Symbol symbol = 0; symbol < hull_.symbols; ++symbol) {
      word_.push_back(symbol);
      try_words(hull_.next(state, symbol), left - 1);
      word_.pop_back();
    }
  }

  void try_word() {
    constexpr std::uint64_t for_other_direction = 500'000;
    budget_.spend(word_.size());
    const Runs word(word_);
    const Belonging left = left_.look_for(word, budget_);
    const Belonging right = right_.look_for(word, budget_);
    if (left.is_member == right.is_member) return;
    if (!left.is_sure || !right.is_sure) {
      found_.has_doubt = true;
      return;
    }
    if (!found_.any()) budget_ = Budget(std::min(budget_.left(), for_other_direction));
    std::optional<Word>& first = left.is_member ? found_.only_left : found_.only_right;
    if (!first) first = word_;
  }

  const SetLanguage& left_;
  const SetLanguage& right_;
  Budget budget_;
  Dfa hull_;
  std::vector<std::vector<std::uint8_t>> can_end_;  // after so many more symbols, from each state
  Word word_;
  ShortDifferences found_;
};

}  // namespace

ShortDifferences find_short_differences(const SetLanguage& left, const SetLanguage& right,
                                        Symbol symbols, Budget budget) {
  return WordSearch(left, right, budget).run(symbols);
}

}  // namespace myhill
