#include "grader/exercise/exercise.hpp"

#include <fmt/format.h>

#include "core/automata/simulator.hpp"
#include "core/sets/set_algebra.hpp"
#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"

namespace myhill {

bool Language::contains(const Word& word, Budget& budget) const {
  return nfa ? accepts(*nfa, word, budget) : set->contains(Runs(word), budget);
}

SetLanguage Language::as_set(Budget& budget) const {
  return set ? *set : myhill::as_set(nfa.value(), budget);
}

std::vector<std::string> Assignment::ids() const {
  std::vector<std::string> all;
  all.reserve(exercises.size());
  for (const auto& each : exercises) all.push_back(each->id);
  return all;
}

double Assignment::points() const {
  double total = 0;
  for (const auto& each : exercises) total += each->is_bonus ? 0 : each->all_points();
  return total;
}

bool Assignment::varies() const {
  return std::any_of(exercises.begin(), exercises.end(),
                     [](const auto& each) { return each->variants != nullptr; });
}

const Exercise& Assignment::exercise(std::string_view id) const {
  for (const auto& each : exercises) {
    if (each->id == id) return *each;
  }
  for (const auto& each : exercises) {
    if (lower(each->id) == lower(trim(id))) return *each;
  }
  const std::string advice = suggestion(id, ids());
  throw UsageError(
      fmt::format("there is no exercise {}.{}", quote(id),
                  advice.empty() ? " The ids are: " + abridge(join(ids(), ", "), 200) : advice));
}

}  // namespace myhill
