// The same wrong language. It says the more, the further it is from the target and the larger it
// is.
#include <fmt/format.h>

#include <array>
#include <cmath>
#include <set>

#include "core/diagnosis/slips.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/similarity/features.hpp"

namespace myhill {
namespace {

using Trace = Comparison::Trace;

// The distance of a language that is more than three slips away.
constexpr unsigned far_away = 4;

std::optional<Dfa> language_in(const Exercise& exercise, Written answer) {
  try {
    return language_of_answer(exercise, answer);
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

// The spec's own mistakes, the keys of the other exercises, and the complement.
std::set<std::uint64_t> expected_languages(const Comparison& comparison, Dfa target) {
  for (std::uint8_t& accepts : target.accepting) accepts ^= 1;
  std::set<std::uint64_t> hashes{hash_of_dfa(target)};
  for (const KeyAnswer& mistake : comparison.exercise.mistakes) {
    if (const auto language = language_in(comparison.exercise, mistake.text))
      hashes.insert(hash_of_dfa(*language));
  }
  for (const auto& other : comparison.assignment.exercises) {
    const Target* key = other->checker->target();
    if (key != nullptr && key->small_dfa()) hashes.insert(hash_of_dfa(*key->small_dfa()));
  }
  return hashes;
}

unsigned distance_of(const Dfa& target, const Dfa& language) {
  try {
    Budget budget(100'000);
    return count_slips(target, language, 0, far_away - 1, budget).value_or(far_away);
  } catch (const LimitReached&) {
    return far_away;
  }
}

// The ways to make so many slips, or else to draw so large a DFA. People do not pick them evenly.
double bits_of_language(const Dfa& target, const Dfa& language, unsigned distance) {
  const double states = language.size();
  const double drawings =
      0.8 * ((language.symbols - 1) * states * std::log2(states) + 2 * states - 2);
  if (distance == far_away) return drawings;
  constexpr double orders[] = {1, 1, 2, 6};
  const auto slips = static_cast<double>(target.table.size() + 2) * target.size();
  return 0.75 * std::min(drawings, distance * std::log2(slips) - std::log2(orders[distance]) - 2);
}

// The same in any order. Spaces, brackets and the sign for union do not count.
std::uint32_t signs_of(std::string_view regex) {
  static constexpr auto weights = [] {
    std::array<std::uint32_t, 256> table{};
    for (std::uint32_t code = '*'; code <= 'z'; ++code) table[code] = code * code * code;
    table['+'] = 0;
    return table;
  }();
  std::uint32_t sum = 0;
  for (const unsigned char byte : regex) sum += weights[byte];
  return sum;
}

// Building a DFA takes longer than grading. So among many wrong regexes, only those are compared
// that fail on words on which few others do, and that have the same signs in some order.
void keep_worth_a_dfa(std::vector<Trace>& regexes, const Comparison& comparison) {
  constexpr std::size_t most_compared_freely = 40;
  if (regexes.size() <= most_compared_freely) return;
  const auto keep_shared = [&] {
    std::vector<Trace> kept;
    for (const std::span<const Trace> run : comparison.rare_runs(regexes)) {
      if (run.size() > 1) kept.insert(kept.end(), run.begin(), run.end());
    }
    regexes = std::move(kept);
  };
  keep_shared();
  for (Trace& trace : regexes)
    trace.hash = mixed(trace.hash, signs_of(comparison.samples[trace.sample].text));
  keep_shared();
}

}  // namespace

void compare_wrong_languages(Comparison& comparison) {
  const Exercise& exercise = comparison.exercise;
  const Target* target = exercise.checker->target();
  if (target == nullptr || !exercise.traits.describes_target) return;
  const std::span<const Sample> samples = comparison.samples;
  std::vector<Trace> regexes, languages;
  std::vector<std::optional<Dfa>> dfas;
  const auto add = [&](std::uint32_t sample, std::optional<Dfa> dfa) {
    if (!dfa) return;
    languages.push_back({hash_of_dfa(*dfa), sample, static_cast<std::uint32_t>(dfas.size())});
    dfas.push_back(std::move(dfa));
  };
  for (std::uint32_t i = 0; i < samples.size(); ++i) {
    if (samples[i].fault == 0) continue;
    if (samples[i].automaton) {
      add(i, samples[i].automaton->language);
    } else {
      regexes.push_back({samples[i].fault, i});
    }
  }
  const std::size_t wrong = regexes.size();
  keep_worth_a_dfa(regexes, comparison);
  for (const Trace& trace : regexes)
    add(trace.sample, language_in(exercise, samples[trace.sample].answer->written()));
  const std::size_t unexamined = wrong - regexes.size();
  const std::vector<std::span<const Trace>> runs = comparison.rare_runs(languages);
  if (std::all_of(runs.begin(), runs.end(), [](const auto& run) { return run.size() == 1; }))
    return;

  const Dfa wanted = target->small_dfa().value_or(Dfa{});
  std::vector<unsigned> distances;
  std::array<std::size_t, far_away + 1> as_far{};
  for (const std::span<const Trace> run : runs) {
    distances.push_back(wanted.size() == 0 ? far_away : distance_of(wanted, *dfas[run[0].detail]));
    as_far[distances.back()] += run.size();
  }
  const std::set<std::uint64_t> expected = expected_languages(comparison, wanted);
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const std::span<const Trace> run = runs[i];
    if (run.size() == 1 || distances[i] == 0 || expected.contains(run[0].hash)) continue;
    const Dfa& language = *dfas[run[0].detail];
    double bits = bits_of_language(wanted, language, distances[i]);
    std::vector<const Answer*> answers;
    for (const Trace& trace : run) {
      bits = std::min(bits, static_cast<double>(samples[trace.sample].text.size()));
      answers.push_back(samples[trace.sample].answer);
    }
    comparison.report(run, "wrong-language",
                      fmt::format("the same wrong language, whose smallest DFA has {}",
                                  counted(language.size(), "state")),
                      bits, as_far[distances[i]] + unexamined, std::move(answers));
  }
}

}  // namespace myhill
