// What a result is worth. These are inline because every report asks it of every answer.
#pragma once

#include <cmath>
#include <optional>

#include "grader/exercise/exercise.hpp"

namespace myhill {

// Rounded to four decimals.
inline double score_for(Verdict verdict, double credit, const Exercise& exercise) {
  if (verdict == Verdict::correct) return exercise.points;
  return credit == 0 ? 0 : std::round(exercise.points * credit * 1e4) / 1e4;
}

// For the answer, without its reason. Nothing if it has not been judged.
inline std::optional<double> score_of(const Result& result, const Exercise& exercise) {
  if (result.verdict == Verdict::undecided || result.verdict == Verdict::handed_in)
    return std::nullopt;
  return score_for(result.verdict, result.credit, exercise);
}

inline double score_of(const Suggestion& suggestion, const Exercise& exercise) {
  return score_for(suggestion.verdict, suggestion.credit, exercise);
}

// Each is absent while it waits for a person.
struct Scores {
  std::optional<double> answer, reason, whole;
};

// A reason waits unless it has a score, or nothing at all was handed in.
inline Scores scores_of(const Result& result, const Exercise& exercise,
                        std::optional<double> answer, std::optional<double> reason = {}) {
  if (!reason && (!exercise.reason_points || (result.verdict == Verdict::missing && answer == 0)))
    reason = 0;
  return {answer, reason, answer && reason ? std::optional(*answer + *reason) : std::nullopt};
}

}  // namespace myhill
