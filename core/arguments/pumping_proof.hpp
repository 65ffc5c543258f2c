// A pumping-lemma argument, and its check at one concrete p.
#pragma once

#include "core/sets/set_language.hpp"

namespace myhill {

// The first variables of every proof. Those of a written split follow.
enum ProofVariable : std::uint8_t {
  pumping_length,
  x_length,
  y_length,
  chosen_prime,
  first_split_variable
};

// One case of a written split. Without z, the rest of the word is meant.
struct SplitCase {
  // A split that is written in full must spell the word wherever its lengths fit. Any other only
  // applies where it does.
  [[nodiscard]] bool only_describes() const { return describes || any_x || any_y || !z; }

  Pattern x, y;
  std::optional<Pattern> z;
  Expression where;
  std::vector<Expression> pumps{};  // its own values of i; if there are none, the proof's
  bool describes = false;
  bool any_x = false, any_y = false;  // the pattern was left out
  Word y_holds{}, y_lacks{};          // symbols
  friend bool operator==(const SplitCase&, const SplitCase&) = default;
};

// "Any i ≠ 1": the proof claims that every such number will do.
struct EveryCount {
  std::size_t variable;
  Expression condition;  // has endless solutions
  friend bool operator==(const EveryCount&, const EveryCount&) = default;
};

struct Proof {
  // Then each case answers for every split that it describes, whatever the others do.
  [[nodiscard]] bool pumps_by_case() const;
  [[nodiscard]] const std::vector<Expression>& pumps_in(const SplitCase& written) const {
    return written.pumps.empty() ? pumps : written.pumps;
  }

  Pattern word;
  std::vector<Expression> pumps;    // "i is one of these"
  std::optional<Expression> prime;  // q is the least number with this property
  std::vector<SplitCase> cases;
  std::size_t variables = first_split_variable;
  std::optional<EveryCount> every_count{};  // in place of `pumps`
  friend bool operator==(const Proof&, const Proof&) = default;
};

// What a proof must show, in the order in which they are checked.
enum class Obligation : std::uint8_t { word, split, pumping };

struct Refutation {
  enum class Reason : std::uint8_t {
    no_word,
    not_in_language,
    too_short,
    split_missed,
    split_misspelt,
    no_count,
    pumps
  };

  [[nodiscard]] Obligation obligation() const {
    return reason <= Reason::too_short        ? Obligation::word
           : reason <= Reason::split_misspelt ? Obligation::split
                                              : Obligation::pumping;
  }

  Reason reason;
  Integer p;
  Runs word{};
  Integer y_begin = 0;
  Integer y_end = 0;
  std::vector<Integer> counts{};  // the proof's values of i for this split
  Runs spelt{};                   // what a misspelt split gives instead of the word
};

// Everything here is computed on real words, and throws LimitReached when they grow too large.
class Round {
 public:
  Round(const SetLanguage& language, const Proof& proof, Integer p, Budget& budget);

  // The later obligations count as met where the word itself is unfit.
  std::optional<Refutation> check(Obligation obligation);
  // The same for one split.
  std::optional<Refutation> check(Obligation obligation, Integer y_begin, Integer y_end);
  // The same for short y, long y, and those as long as a landmark or that pump the word to one.
  std::optional<Refutation> probe(Obligation obligation, const std::vector<Integer>& landmarks);
  // Of the endless values that `every_count` stands for, a round tries the first few and this one.
  void also_try(Integer i) { further_count_ = i; }

  [[nodiscard]] const std::optional<Runs>& word() const { return word_; }

 private:
  std::optional<Refutation> check_written_split(Integer y_begin, Integer y_end);
  std::optional<Refutation> check_pumps(const std::vector<Expression>& pumps, Integer y_begin,
                                        Integer y_end);
  std::optional<Refutation> check_every_count(const EveryCount& every, Integer y_begin,
                                              Integer y_end);
  [[nodiscard]] bool position_matters(Obligation obligation) const;
  // Parts that the case leaves out are taken from the word.
  Runs spelt_by(const SplitCase& written, const Ranges& values, Integer y_begin, Integer y_end);
  // Calls `accept` on values of the variables with which the case describes this split.
  bool solve_case(const SplitCase& written, Integer y_begin, Integer y_end,
                  const std::function<bool(const Ranges&)>& accept);
  std::vector<Integer> counts(const std::vector<Expression>& pumps);

  const SetLanguage& language_;
  const Proof& proof_;
  Integer p_;
  Budget& budget_;
  Ranges values_;
  std::optional<Runs> word_;
  std::optional<Refutation> word_fault_;
  Integer further_count_ = 0;
};

}  // namespace myhill
