// The same padded regex.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/similarity/features.hpp"

namespace myhill {
namespace {

using Trace = Comparison::Trace;

// Neither spaces nor the sign for union count. `regex` is only somewhere to write.
const std::string& regex_in(const Exercise& exercise, const Sample& sample, std::string& regex) {
  regex.clear();
  if (sample.automaton || sample.text.size() > longest_compared) return regex;
  regex = sample.text;
  if (sample.may_have_sentences) {
    try {
      regex = piece_of(exercise, sample.answer->written());
    } catch (const std::runtime_error&) {
      regex.clear();
    }
    std::erase_if(regex, [](char sign) { return sign == ' ' || sign == '\n'; });
  }
  if (!is_ascii(regex))
    regex = replace_all(replace_all(replace_all(regex, "∪", "|"), "Σ", "."), "ε", "e");
  while (regex.ends_with('\n')) regex.pop_back();
  for (char& sign : regex) sign = sign == '+' ? '|' : sign;
  return regex;
}

}  // namespace

void compare_regexes(Comparison& comparison) {
  const KindTraits& traits = comparison.exercise.traits;
  if (!traits.describes_target || !traits.may_be_regex) return;
  constexpr double bits_for_each_sign = 1.5;
  const std::span<const Sample> samples = comparison.samples;
  constexpr std::size_t enough_for_a_median = 30;
  std::string regex;
  std::vector<std::size_t> sizes;
  for (std::size_t i = 0; i < samples.size(); i += 1 + samples.size() / enough_for_a_median) {
    if (const std::size_t size = regex_in(comparison.exercise, samples[i], regex).size(); size > 0)
      sizes.push_back(size);
  }
  if (sizes.empty()) return;
  std::sort(sizes.begin(), sizes.end());
  // The ordinary ways to write a language differ by about this much.
  const auto ordinary = static_cast<std::uint32_t>(sizes[sizes.size() / 2] * 8 / 5);
  const auto is_long = [&](std::size_t size) { return size > ordinary; };
  std::vector<Trace> traces;
  for (std::uint32_t i = 0; i < samples.size(); ++i) {
    if (is_long(samples[i].text.size()) &&
        is_long(regex_in(comparison.exercise, samples[i], regex).size()))
      traces.push_back(
          {std::hash<std::string>{}(regex), i, static_cast<std::uint32_t>(regex.size())});
  }
  std::vector<std::span<const Trace>> runs = comparison.rare_runs(traces);
  const double weight = share_of_singles(runs);
  std::size_t candidates = 0;
  for (const std::span<const Trace> run : runs) candidates += run.size();
  std::erase_if(runs, [](const auto& run) { return run.size() == 1; });
  std::sort(runs.begin(), runs.end(),
            [](const auto& a, const auto& b) { return a[0].sample < b[0].sample; });
  for (const std::span<const Trace> run : runs) {
    const Answer& answer = *samples[run[0].sample].answer;
    const std::string piece = piece_of(comparison.exercise, answer.written());
    if (has(question_of(comparison.exercise), trim(piece))) continue;
    comparison.report(run, "padded-regex", "the same long regex: " + abridge(trim(piece), 200),
                      weight * bits_for_each_sign * (run[0].detail - ordinary), candidates);
  }
}

}  // namespace myhill
