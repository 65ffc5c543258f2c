#include "grader/similarity/similarity.hpp"

#include <bit>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/similarity/features.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

// In all, a pair must share this much, however few others might have.
constexpr double fewest_bits = 8;
// Chance is to list about one pair in 2^this classes.
constexpr double margin_bits = 4;

using Pair = std::pair<std::size_t, std::size_t>;

// What two students share, by exercise.
using Shared = std::map<std::size_t, std::vector<Coincidence*>>;

bool is_beyond_chance(const Shared& shared, std::size_t students, std::size_t exercises) {
  const auto size = static_cast<double>(students);
  double bits = 0, surprise = 0, most = 0;
  // Any of the other exercises might have been the one in which they meet again.
  const double choice = std::log2(static_cast<double>(exercises));
  for (const auto& [exercise, coincidences] : shared) {
    double here = 0;
    std::size_t candidates = students;
    for (const Coincidence* each : coincidences) {
      here += each->bits;
      candidates = std::min(candidates, each->candidates);
    }
    bits += here;
    here += 2 * std::log2(size / static_cast<double>(candidates));
    surprise += std::max(0.0, here - choice);
    most = std::max(most, here);
  }
  return bits >= fewest_bits &&
         surprise + std::min(most, choice) >= std::log2(size * size / 2) + margin_bits;
}

// This is slow, so it is left until it may matter.
void discount_slips(const Shared& shared) {
  constexpr double bits_of_one_slip = 4;
  for (const auto& [exercise, coincidences] : shared) {
    for (Coincidence* each : coincidences) {
      for (const Answer* answer : std::exchange(each->perhaps_slips, {})) {
        if (each->bits > bits_of_one_slip &&
            is_one_change_from_right(*each->exercise, answer->written()))
          each->bits = bits_of_one_slip;
      }
    }
  }
}

// Sets of students who are linked by such pairs.
class Circles {
 public:
  explicit Circles(std::size_t students) : parent_(students) {
    std::iota(parent_.begin(), parent_.end(), 0);
  }

  std::size_t first_of(std::size_t student) {
    while (parent_[student] != student) student = parent_[student] = parent_[parent_[student]];
    return student;
  }

  void link(Pair pair) {
    const std::size_t one = first_of(pair.first), other = first_of(pair.second);
    parent_[std::max(one, other)] = std::min(one, other);
  }

 private:
  std::vector<std::size_t> parent_;
};

// Hashes are spread evenly, so dealing them out by their first bits leaves little to sort.
void sort_by_hash(std::vector<Comparison::Trace>& traces) {
  const int shift = 63 - static_cast<int>(std::bit_width(traces.size()));
  std::vector<std::uint32_t> ends((std::size_t{1} << (64 - shift)) + 1);
  for (const auto& trace : traces) ++ends[(trace.hash >> shift) + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<Comparison::Trace> sorted(traces.size());
  for (const auto& trace : traces) sorted[ends[trace.hash >> shift]++] = trace;
  auto begin = sorted.begin();
  for (const std::uint32_t end : ends) {
    if (!std::is_sorted(begin, sorted.begin() + end)) std::sort(begin, sorted.begin() + end);
    begin = sorted.begin() + end;
  }
  traces = std::move(sorted);
}

void add_evidence(Likeness& likeness, Evidence evidence) {
  constexpr std::size_t longest_text = 600;
  for (Evidence& known : likeness.evidence) {
    if (std::tie(known.exercise, known.feature, known.students) !=
        std::tie(evidence.exercise, evidence.feature, evidence.students))
      continue;
    // Further sentences, or further states.
    const std::size_t colon = evidence.text.find(": ");
    if (known.text.size() < longest_text && colon != std::string::npos)
      known.text += ", " + evidence.text.substr(colon + 2);
    return;
  }
  likeness.evidence.push_back(std::move(evidence));
}

}  // namespace

std::vector<std::span<const Comparison::Trace>> Comparison::rare_runs(
    std::vector<Trace>& traces) const {
  sort_by_hash(traces);
  const auto is_repeated = [](const Trace& a, const Trace& b) {
    return a.hash == b.hash && a.sample == b.sample;
  };
  traces.erase(std::unique(traces.begin(), traces.end(), is_repeated), traces.end());
  std::vector<std::span<const Trace>> runs;
  const std::size_t most = most_sharers();
  for (std::size_t begin = 0, end = 0; begin < traces.size(); begin = end) {
    while (end < traces.size() && traces[end].hash == traces[begin].hash) ++end;
    if (end - begin <= most) runs.push_back(std::span(traces).subspan(begin, end - begin));
  }
  return runs;
}

void Comparison::report(std::span<const Trace> run, std::string_view feature, std::string text,
                        double bits, std::size_t candidates,
                        std::vector<const Answer*> perhaps_slips) {
  if (run.size() < 2 || bits <= 0) return;
  Coincidence& coincidence = found.emplace_back(Coincidence{feature,
                                                            std::move(text),
                                                            {},
                                                            bits,
                                                            std::max(candidates, run.size()),
                                                            std::move(perhaps_slips),
                                                            &exercise});
  for (const Trace& trace : run) coincidence.students.push_back(samples[trace.sample].student);
}

double share_of_singles(std::span<const std::span<const Comparison::Trace>> runs) {
  // Counted by who shares them, as copiers share many features at once.
  constexpr double few = 6;
  std::set<std::pair<std::uint32_t, std::uint32_t>> sharers;
  double singles = few;
  for (const auto& run : runs) {
    if (run.size() == 1) ++singles;
    if (run.size() > 1) sharers.emplace(run[0].sample, run[1].sample);
  }
  return std::min(1.0, singles / (2 * static_cast<double>(sharers.size()) + 1));
}

std::string question_of(const Exercise& exercise) {
  return exercise.prompt + "\n" + exercise.checker->givens() + "\n" +
         exercise.checker->answer_template();
}

Similarity::Similarity(const Assignment& assignment, const std::vector<Submission>& submissions)
    : assignment_(assignment), submissions_(submissions), samples_(assignment.exercises.size()) {
  std::map<std::string_view, std::size_t> first_of_group;
  author_of_.reserve(submissions.size());
  for (const Submission& each : submissions) {
    const std::size_t position = author_of_.size();
    const auto group = alias_of(each.who, group_alias);
    author_of_.push_back(group ? first_of_group.try_emplace(*group, position).first->second
                         : each.team > 0 ? each.team - 1
                                         : position);
  }
  for (std::size_t i = 0; i < samples_.size(); ++i) {
    samples_[i].resize(variant_count(*assignment.exercises[i]));
    samples_[i][0].reserve(submissions.size() / samples_[i].size());
  }
}

void Similarity::add(std::span<const MarkedStudent> students) {
  for (const MarkedStudent& student : students) {
    const auto position = static_cast<std::size_t>(student.submission - submissions_.data());
    if (author_of_[position] != position) continue;
    for (std::size_t i = 0; i < student.marks.size(); ++i) {
      const Mark& mark = student.marks[i];
      if (mark.answer == nullptr || mark.answer->problem) continue;
      const Result& result = *mark.result;
      std::uint64_t fault = 0;
      if (result.likely_verdict() == Verdict::incorrect) {
        fault = stable_hash(result.should_accept.word ? *result.should_accept.word : "-");
        fault =
            stable_hash(result.should_reject.word ? *result.should_reject.word : "-", fault + 1);
      }
      const std::string& text = mark.answer->text;
      samples_[i][mark.exercise->variant.number].push_back(
          {position, mark.answer, result.preview, fault, text,
           mark.answer->reason || text.find(' ') != std::string::npos});
    }
  }
}

std::vector<Likeness> Similarity::finish(unsigned jobs) const {
  std::vector<std::vector<Coincidence>> found(samples_.size());
  for_each_index(samples_.size(), jobs, [&](std::size_t i) {
    for (std::size_t variant = 0; variant < samples_[i].size(); ++variant) {
      if (samples_[i][variant].empty()) continue;
      Comparison comparison(assignment_, variant_at(*assignment_.exercises[i], variant),
                            samples_[i][variant]);
      if (comparison.most_sharers() < 2) continue;
      compare_wrong_languages(comparison);
      compare_automata(comparison);
      compare_regexes(comparison);
      compare_passages(comparison);
      std::move(comparison.found.begin(), comparison.found.end(), std::back_inserter(found[i]));
    }
  });
  std::map<Pair, Shared> pairs;
  for (std::size_t exercise = 0; exercise < found.size(); ++exercise) {
    for (Coincidence& each : found[exercise]) {
      for (const std::size_t one : each.students) {
        for (const std::size_t other : each.students) {
          if (one < other) pairs[{one, other}][exercise].push_back(&each);
        }
      }
    }
  }
  Circles circles(submissions_.size());
  for (const auto& [pair, shared] : pairs) {
    if (!is_beyond_chance(shared, submissions_.size(), samples_.size())) continue;
    discount_slips(shared);
    if (is_beyond_chance(shared, submissions_.size(), samples_.size())) circles.link(pair);
  }
  std::map<std::size_t, Likeness> by_first;
  for (std::size_t exercise = 0; exercise < found.size(); ++exercise) {
    for (const Coincidence& each : found[exercise]) {
      std::map<std::size_t, std::vector<std::size_t>> sharers;
      for (const std::size_t student : each.students)
        sharers[circles.first_of(student)].push_back(student);
      for (auto& [first, students] : sharers) {
        if (students.size() > 1)
          add_evidence(by_first[first], {exercise, each.feature, each.text, std::move(students)});
      }
    }
  }
  for (std::size_t student = 0; student < submissions_.size() && !by_first.empty(); ++student) {
    const auto circle = by_first.find(circles.first_of(author_of_[student]));
    if (circle != by_first.end()) circle->second.students.push_back(student);
  }
  std::vector<Likeness> all;
  all.reserve(by_first.size());
  for (auto& [first, likeness] : by_first) all.push_back(std::move(likeness));
  return all;
}

}  // namespace myhill
