// Tries a changed regex on short words without building its automaton. For each word and each part
// it keeps the stretches of the word that the part matches, as a matrix in one machine word. A
// change then costs only the parts that hold it.
#pragma once

#include "core/regex/regex.hpp"

namespace myhill {

class WordSieve {
 public:
  // The regex must outlive the sieve.
  explicit WordSieve(const Regex& original) : original_(original) {}

  // Passes over a word that is too long for the matrix, and over all if the regex is large.
  void add(const Word& word, bool is_wanted);
  // Whether `changed` is right on all the words. It is the original with one part overwritten,
  // whose operands may be new nodes at the end.
  [[nodiscard]] bool admits(const Regex& changed, NodeId part);

  // Whether anything at all in place of the part could be right on the words.
  [[nodiscard]] bool may_admit_at(NodeId part) const { return !applies_ || !is_hopeless_[part]; }

 private:
  // Bit 8i + j is for the stretch from position i to position j.
  using Stretches = std::uint64_t;

  struct Trial {
    Word word;
    bool is_wanted;
    std::vector<Stretches> of_part{};
  };

  [[nodiscard]] static Stretches apply(const RegexNode& node, Stretches left, Stretches right,
                                       const Word& word);
  [[nodiscard]] Stretches evaluate(const Regex& changed, NodeId part, const Trial& trial) const;
  // If the part matched `now`.
  [[nodiscard]] bool is_right(NodeId part, Stretches now, const Trial& trial) const;
  [[nodiscard]] bool find_holders();

  const Regex& original_;
  std::vector<Trial> trials_;
  std::vector<bool> is_hopeless_;  // for each part
  std::vector<NodeId> holders_;    // for each part
  bool applies_ = find_holders();
};

}  // namespace myhill
