// The same padded regex, or the same sentence.
#include <fmt/format.h>

#include <cmath>
#include <unordered_map>
#include <unordered_set>

#include "core/notation/text/prose.hpp"
#include "grader/similarity/features.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Trace = Comparison::Trace;

constexpr std::size_t longest_compared = 100'000;

// Neither spaces nor the sign for union count. `regex` is only somewhere to write.
const std::string& regex_in(const Exercise& exercise, const Sample& sample, std::string& regex) {
  regex.clear();
  if (sample.automaton || sample.size > longest_compared) return regex;
  regex = sample.answer->text;
  if (sample.may_have_sentences) {
    try {
      regex = replace_all(replace_all(piece_of(exercise, sample.answer->written()), "∪", "|"), "Σ",
                          ".");
    } catch (const std::runtime_error&) {
      regex.clear();
    }
    std::erase_if(regex, [](char sign) { return sign == ' ' || sign == '\n'; });
  }
  while (regex.ends_with('\n')) regex.pop_back();
  for (std::size_t at = 0; (at = regex.find('+', at)) != std::string::npos;) regex[at] = '|';
  return regex;
}

void compare_regexes(Comparison& comparison) {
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
  const auto usual = static_cast<std::uint32_t>(sizes[sizes.size() / 2]);
  const auto is_long = [&](std::size_t size) { return 4 * size >= 5 * std::size_t{usual}; };
  std::vector<Trace> traces;
  for (std::uint32_t i = 0; i < samples.size(); ++i) {
    if (is_long(samples[i].size) &&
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
                      weight * bits_for_each_sign * (run[0].detail - usual), candidates);
  }
}

// A single line break may be the editor's, so only a stop or a blank line ends one.
std::vector<Text> sentences_in(Text text) {
  std::vector<Text> sentences;
  std::size_t begin = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char next = at + 1 < text.size() ? text[at + 1] : '\n';
    const bool is_a_stop = holds(Text(".?!:"), text[at]) && (next == ' ' || next == '\n');
    if (!is_a_stop && (text[at] != '\n' || next != '\n') && at + 1 < text.size()) continue;
    sentences.push_back(trim(text.substr(begin, at + 1 - begin)));
    begin = at + 1;
  }
  return sentences;
}

class Sentences {
 public:
  explicit Sentences(Comparison& comparison) : comparison_(comparison) {}

  void add(std::uint32_t sample, Text text) {
    for (const Text sentence : sentences_in(text.substr(0, longest_compared))) {
      const std::vector<std::string> words = words_of(sentence);
      std::uint64_t hash = 1;
      for (const std::string& word : words) {
        hash = mixed(hash, stable_hash(word));
        Use& use = uses_[word];
        use.students += std::exchange(use.last, sample) == sample ? 0 : 1;
      }
      if (words.size() < fewest_words || !is_prose(sentence, comparison_.exercise.alphabet) ||
          has(sentence, "->") || has(sentence, "\\node") || has(sentence, "</"))
        continue;
      traces_.push_back({hash, sample, static_cast<std::uint32_t>(texts_.size())});
      texts_.push_back(sentence);
    }
  }

  void report() {
    std::unordered_set<std::uint32_t> writers;
    for (const Trace& trace : traces_) writers.insert(trace.sample);
    std::vector<std::span<const Trace>> runs = comparison_.rare_runs(traces_);
    const double weight = share_of_singles(runs);
    std::erase_if(runs, [](const auto& run) { return run.size() == 1; });
    if (runs.empty()) return;
    std::sort(runs.begin(), runs.end(),
              [](const auto& a, const auto& b) { return a[0].detail < b[0].detail; });
    std::string asked;
    for (const auto& exercise : comparison_.assignment.exercises)
      asked += join(words_of(question_of(*exercise)), " ") + " ";
    for (const std::span<const Trace> run : runs) {
      const Text sentence = texts_[run[0].detail];
      const std::vector<std::string> words = words_of(sentence);
      comparison_.report(run, "sentence", "the same words: " + quote_whole(sentence),
                         weight * bits_of(words, asked, writers.size()), writers.size());
    }
  }

 private:
  static constexpr std::size_t fewest_words = 8;

  struct Use {
    std::size_t students = 0;
    std::uint32_t last = UINT32_MAX;
  };

  static std::string quote_whole(Text sentence) {
    return "\"" + abridge(replace_all(sentence, "\n", " "), 300) + "\"";
  }

  // Stock phrases are short, and are made of words that everyone uses.
  [[nodiscard]] double bits_of(const std::vector<std::string>& words, Text asked,
                               std::size_t writers) const {
    constexpr std::size_t phrase = 4;
    std::vector<bool> is_asked(words.size());
    for (auto first = words.begin(); words.end() - first >= static_cast<std::ptrdiff_t>(phrase);
         ++first) {
      if (has(asked, join({first, first + phrase}, " ")))
        std::fill_n(is_asked.begin() + (first - words.begin()), phrase, true);
    }
    double bits = -5;
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (is_asked[i] || words[i].size() < 2 || is_digit(words[i][0])) continue;
      const double rarity =
          static_cast<double>(writers) / static_cast<double>(uses_.at(words[i]).students);
      bits += 0.7 + 0.5 * std::log2(std::max(1.0, rarity));
    }
    return bits;
  }

  Comparison& comparison_;
  std::vector<Trace> traces_;
  std::vector<Text> texts_;
  std::unordered_map<std::string, Use> uses_;
};

}  // namespace

void compare_texts(Comparison& comparison) {
  const KindTraits& traits = comparison.exercise.traits;
  if (traits.describes_target && traits.may_be_regex) compare_regexes(comparison);
  Sentences sentences(comparison);
  for (std::uint32_t i = 0; i < comparison.samples.size(); ++i) {
    if (!comparison.samples[i].may_have_sentences) continue;
    const Answer& answer = *comparison.samples[i].answer;
    sentences.add(i, answer.written().plain());
    if (answer.reason) sentences.add(i, *answer.reason);
  }
  sentences.report();
}

}  // namespace myhill
