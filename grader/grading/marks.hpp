// A student's outcome: what was computed, and what people have said about it.
#pragma once

#include <array>
#include <span>

#include "grader/intake/files/submission.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {

// An exercise with a `reason` has two parts, which may be marked by themselves.
enum class Part : std::uint8_t { whole, answer, reason };

double points_for(Part part, const Exercise& exercise);

// Why a mark that is on file does not count.
enum class Hold : std::uint8_t { none, stale, disputed };

// What people have said about one answer.
struct Marking {
  struct OfPart {
    std::optional<double> score;
    Hold hold = Hold::none;
  };

  [[nodiscard]] const OfPart& operator[](Part part) const {
    return parts[static_cast<std::size_t>(part)];
  }

  std::array<OfPart, 3> parts{};
  bool is_excused = false;
  bool is_own = false;  // and not only what everyone gets
  std::vector<RubricItem> ticked{};
  std::vector<std::string> comments{};
};

// One student's outcome on one exercise.
struct Mark {
  // Every report goes by these.
  [[nodiscard]] Scores scores() const;
  // Nothing if it waits for a person, or is excused.
  [[nodiscard]] std::optional<double> score() const {
    return marking || exercise->reason_points ? scores().whole : computed_score();
  }
  // Of the answer alone, if nobody had marked it.
  [[nodiscard]] std::optional<double> computed_score() const {
    return is_zero_withheld ? std::nullopt : score_of(*result, *exercise);
  }
  [[nodiscard]] bool is_excused() const { return marking && marking->is_excused; }
  [[nodiscard]] bool waits_for_a_person() const { return !score() && !is_excused(); }
  [[nodiscard]] Hold hold() const;
  // Whether a person has given a score to any part of it.
  [[nodiscard]] bool is_marked() const;
  // The score that a person gave in place of the computed one, and what it is out of.
  [[nodiscard]] std::optional<std::pair<double, double>> overruling() const;
  // The verdict, unless a person overruled it: full marks are then correct, and less is incorrect.
  [[nodiscard]] Verdict outcome() const;

  const Exercise* exercise = nullptr;
  const Answer* answer = nullptr;  // the one that counts, if any does
  std::shared_ptr<const Result> result;
  std::shared_ptr<const Marking> marking{};
  std::span<const Answer> attempts{};  // all that were given, or those in which it may be
  bool is_zero_withheld = false;       // it was not read, or may be in a file that has no owner
};

struct Adjustment {
  double amount = 0;
  bool is_percent = false;  // of the points that the student earned
  std::string comment{};
};

struct MarkedStudent {
  // The sum of the scores, leaving out the answers that wait.
  [[nodiscard]] double earned() const;
  [[nodiscard]] double change_by(const Adjustment& adjustment) const;
  // With the adjustments, and never below 0.
  [[nodiscard]] double total() const;
  // Without bonus exercises, and those from which they are excused.
  [[nodiscard]] double maximum() const;
  [[nodiscard]] bool is_settled() const;
  [[nodiscard]] bool is_excused() const;

  const Submission* submission = nullptr;
  std::vector<Mark> marks;  // in the assignment's order
  std::vector<Adjustment> adjustments{};
  bool has_disputed_adjustment = false;
};

}  // namespace myhill
