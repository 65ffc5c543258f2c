#include "grader/spec/key_readings.hpp"

#include "grader/exercise/field.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

using Is = SpecFork::Is;

// Each costs a check of every answer. With more, no answer gets a mark.
constexpr std::size_t most_readings = 32;

// Null if the spec makes no exercise in this way.
std::unique_ptr<Exercise> try_way(const ReadOneWay& read, const Ways& ways) {
  try {
    return read(ways);
  } catch (const SpecError&) {
    return nullptr;
  }
}

// How many of the spec's own examples speak against this reading.
std::size_t misfits(const Exercise& exercise, bool counts_solutions) {
  std::size_t count = 0;
  try {
    Budget budget(exercise.limits.work);
    for (const KeyWord& each : exercise.accepts)
      count += exercise.language.contains(each.word, budget) ? 0 : 1;
    for (const KeyWord& each : exercise.rejects)
      count += exercise.language.contains(each.word, budget) ? 1 : 0;
  } catch (const LimitReached&) {
    // The examples so far still count.
  }
  for (const KeyAnswer& each : exercise.mistakes)
    count += grade_by_own_key(exercise, each.text).verdict == Verdict::correct ? 1 : 0;
  if (!counts_solutions) return count;
  for (const KeyAnswer& each : exercise.solutions)
    count += grade_by_own_key(exercise, each.text).verdict == Verdict::incorrect ? 1 : 0;
  return count;
}

// Whether the examples leave only one way. `exercise` is then the reading that goes that way.
bool is_settled(const SpecFork& fork, std::unique_ptr<Exercise>& exercise, const ReadOneWay& read) {
  if (fork.is == Is::ambiguous) return false;
  const bool counts_solutions = fork.is == Is::likely_first;
  const std::size_t own = misfits(*exercise, counts_solutions);
  Ways ways = exercise->ways;
  for (ways[fork.id] = 1; ways[fork.id] < fork.ways; ++ways[fork.id]) {
    std::unique_ptr<Exercise> other = try_way(read, ways);
    const std::size_t others = other ? misfits(*other, counts_solutions) : SIZE_MAX;
    if (others > own) continue;
    if (others == own || fork.is != Is::empty_numeral) return false;
    other->warnings = std::move(exercise->warnings);
    exercise = std::move(other);
    return true;
  }
  return true;
}

// Counts through the ways, as an odometer does. False once it is back at the first.
bool next_way(Ways& ways, const std::vector<SpecFork>& forks) {
  for (const SpecFork& fork : forks) {
    if (++ways[fork.id] < fork.ways) return true;
    ways[fork.id] = 0;
  }
  return false;
}

}  // namespace

std::unique_ptr<Exercise> read_in_every_way(const ReadOneWay& read) {
  std::unique_ptr<Exercise> exercise = read({});
  std::vector<SpecFork> open;
  std::size_t readings = 1;
  for (const SpecFork& fork : std::vector(exercise->forks)) {
    if (is_settled(fork, exercise, read)) continue;
    open.push_back(fork);
    readings = std::min(readings * fork.ways, most_readings + 1);
    if (fork.is != Is::empty_numeral) exercise->warnings.push_back(fork.warning);
  }
  exercise->key_in_doubt |= readings > most_readings;
  for (Ways ways = exercise->ways; !exercise->key_in_doubt && next_way(ways, open);) {
    std::unique_ptr<Exercise> rival = try_way(read, ways);
    exercise->key_in_doubt = !rival;
    if (!rival) break;
    rival->only_rescues = std::any_of(open.begin(), open.end(), [&](const SpecFork& fork) {
      return fork.is == Is::empty_numeral && ways[fork.id] > 0;
    });
    exercise->rivals.push_back(std::move(rival));
  }
  return exercise;
}

}  // namespace myhill
