// Finds students who share features that are rare in their class.
//
// Honest students make the same slips, so sharing is not enough. Each feature has a weight in bits:
// two students who work apart have it in common about once in 2^bits tries. Two students are listed
// if what they share would hardly happen by chance to any pair in a class of this size.
#pragma once

#include <span>

#include "grader/grading/marks.hpp"

namespace myhill {

struct Evidence {
  std::size_t exercise;
  std::string_view feature;  // a literal, and stable across releases
  std::string text;
  std::vector<std::size_t> students;  // their positions in the class
};

struct Likeness {
  std::vector<std::size_t> students;
  std::vector<Evidence> evidence;
};

// One answer, as far as it is compared.
struct Sample {
  std::size_t student;
  const Answer* answer;
  std::shared_ptr<const Preview> automaton;
  std::uint64_t fault;  // a hash of its counterexamples, or 0 if it is not wrong
  // Most answers are ruled out by these, without a look at the answer, which has left the cache.
  std::string_view text;
  bool may_have_sentences;
};

class Similarity {
 public:
  Similarity(const Assignment& assignment, const std::vector<Submission>& submissions);

  void add(std::span<const MarkedStudent> students);
  [[nodiscard]] std::vector<Likeness> finish(unsigned jobs) const;

 private:
  const Assignment& assignment_;
  const std::vector<Submission>& submissions_;
  // The first student of each one's team, whose work is theirs too.
  std::vector<std::size_t> author_of_;
  // By exercise and variant. What a variant asks for is rare in the class, but says nothing.
  std::vector<std::vector<std::vector<Sample>>> samples_;
};

}  // namespace myhill
