// The features of one exercise's answers that a few students share, and nobody else has.
#pragma once

#include <tuple>

#include "grader/similarity/similarity.hpp"

namespace myhill {

// Of an answer's bytes.
inline constexpr std::size_t longest_compared = 100'000;

struct Coincidence {
  std::string_view feature;
  std::string text;
  std::vector<std::size_t> students;
  double bits;
  std::size_t candidates;  // the students who have any feature of this sort, and might have met
  // Answers of which one may be a single slip, although their DFA is far from the target's.
  std::vector<const Answer*> perhaps_slips{};
  const Exercise* exercise = nullptr;
};

class Comparison {
 public:
  // Of a sample, by its position.
  struct Trace {
    friend bool operator<(const Trace& a, const Trace& b) {
      return std::tie(a.hash, a.sample, a.detail) < std::tie(b.hash, b.sample, b.detail);
    }

    std::uint64_t hash;
    std::uint32_t sample;
    std::uint32_t detail = 0;
  };

  Comparison(const Assignment& of, const Exercise& asked, std::span<const Sample> answers)
      : assignment(of), exercise(asked), samples(answers) {}

  // What more students have is common, and never counts.
  [[nodiscard]] std::size_t most_sharers() const {
    return std::min({2 + samples.size() / 12, samples.size() / 2, std::size_t{6}});
  }
  // Sorts the traces, and gives the runs of equal ones that are not common. A run may be single.
  [[nodiscard]] std::vector<std::span<const Trace>> rare_runs(std::vector<Trace>& traces) const;
  void report(std::span<const Trace> run, std::string_view feature, std::string text, double bits,
              std::size_t candidates, std::vector<const Answer*> perhaps_slips = {});

  const Assignment& assignment;
  const Exercise& exercise;
  std::span<const Sample> samples;
  std::vector<Coincidence> found;
};

// Each has a file of its own.
void compare_wrong_languages(Comparison& comparison);
void compare_automata(Comparison& comparison);
void compare_regexes(Comparison& comparison);
void compare_passages(Comparison& comparison);

// Where many features of a sort are shared, sharing one says little: the class draws on a small
// stock. This is from 0 to 1, and a few who copy do not lower it.
double share_of_singles(std::span<const std::span<const Comparison::Trace>> runs);

// The prompt and the givens. What is in them came from the question.
std::string question_of(const Exercise& exercise);

inline std::uint64_t mixed(std::uint64_t hash, std::uint64_t more) {
  hash = (hash ^ more) * 0x9E3779B97F4A7C15ULL;
  return hash ^ (hash >> 29U);
}

}  // namespace myhill
