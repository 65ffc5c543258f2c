// The same passage, even with a few words changed. Every five words in a row are a phrase, and the
// phrases that two students share with few others are joined into passages.
#include <cmath>
#include <map>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "core/notation/text/prose.hpp"
#include "grader/outline/name_words.hpp"
#include "grader/similarity/features.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Trace = Comparison::Trace;

constexpr std::uint32_t phrase_size = 5;

// Textbooks and lectures give a class its sentences in these words.
constexpr Text course_words =
    "accept accepted accepting accepts alphabet arbitrary assume automata automaton case class "
    "closed closure complement completes concatenation condition conditions consider construct "
    "construction contains contradiction define definition deterministic dfa empty equal "
    "equivalent every exactly exists expression final finite follows function given hence infinite "
    "initial input intersection language languages least lemma length let machine make must new "
    "nfa non nondeterministic number old original proof pumped pumping reads recognize recognized "
    "recognizes recognises regex regular reject rejecting rejects same set show since some split "
    "star start state states string strings such suppose swap swapping symbol symbols theorem "
    "there therefore thus total transition transitions under union word words";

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

class Passages {
 public:
  explicit Passages(Comparison& comparison) : comparison_(comparison) {}

  void add(std::uint32_t sample, Text text) {
    const std::size_t first = words_.size();
    for (const Text sentence : sentences_in(text.substr(0, longest_compared))) {
      if (!is_prose(sentence, comparison_.exercise.alphabet) || has(sentence, "->") ||
          has(sentence, "\\node") || has(sentence, "</"))
        continue;
      for (const NameWord& word : name_words(sentence)) {
        Use& use = uses_[word.text];
        use.students += std::exchange(use.last, sample) == sample ? 0 : 1;
        words_.push_back({text_in(sentence, word.place), stable_hash(word.text)});
      }
    }
    if (words_.size() >= first + phrase_size) writers_.insert(sample);
    for (std::size_t at = first; at + phrase_size <= words_.size(); ++at)
      phrases_.push_back({hash_of_phrase(at), sample, static_cast<std::uint32_t>(at)});
  }

  void report() {
    if (phrases_.empty()) return;
    const std::unordered_set<std::uint64_t> asked = phrases_of_the_questions();
    for (const Trace& phrase : phrases_) words_[phrase.detail].is_stock_start = true;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::set<std::uint32_t>> shared;
    for (const std::span<const Trace> run : comparison_.rare_runs(phrases_)) {
      if (asked.contains(run[0].hash)) continue;
      for (const Trace& one : run) {
        words_[one.detail].is_stock_start = false;
        for (const Trace& other : run) {
          if (one.sample < other.sample) shared[{one.sample, other.sample}].insert(one.detail);
        }
      }
    }
    for (const auto& [pair, starts] : shared)
      report_passages({{{0, pair.first}, {0, pair.second}}}, starts);
  }

 private:
  struct Word {
    Text text;
    std::uint64_t hash;
    bool is_stock_start = false;  // a phrase begins here that many have, or that was given
  };
  struct Use {
    std::size_t students = 0;
    std::uint32_t last = UINT32_MAX;
  };

  [[nodiscard]] std::uint64_t hash_of_phrase(std::size_t start) const {
    std::uint64_t hash = 1;
    for (const Word& word : std::span(words_).subspan(start, phrase_size))
      hash = mixed(hash, word.hash);
    return hash;
  }

  std::unordered_set<std::uint64_t> phrases_of_the_questions() {
    const std::size_t first = words_.size();
    for (const auto& exercise : comparison_.assignment.exercises) {
      for (const NameWord& word : name_words(question_of(
               exercise->id == comparison_.exercise.id ? comparison_.exercise : *exercise)))
        words_.push_back({"", stable_hash(word.text)});
    }
    std::unordered_set<std::uint64_t> hashes;
    for (std::size_t at = first; at + phrase_size <= words_.size(); ++at)
      hashes.insert(hash_of_phrase(at));
    return hashes;
  }

  [[nodiscard]] bool is_stock(std::size_t at) const {
    const std::size_t first = at - std::min<std::size_t>(at, phrase_size - 1);
    const std::span<const Word> near = std::span(words_).subspan(first, at + 1 - first);
    return std::any_of(near.begin(), near.end(), [](const Word& w) { return w.is_stock_start; });
  }

  // What a word says by being rare in the class.
  [[nodiscard]] double bits_of_word(const std::string& word) const {
    const auto use = uses_.find(word);
    if (word.size() < 3 || use == uses_.end() || is_everyday_word(word) ||
        is_listed(word, course_words))
      return 0;
    return 0.6 * std::log2(std::max(1.0, static_cast<double>(writers_.size()) /
                                             static_cast<double>(use->second.students)));
  }

  // A stock sentence is short, and has only usual words.
  [[nodiscard]] double bits_of_passage(const std::set<std::uint32_t>& places) const {
    constexpr std::size_t stock_sentence = 18;
    double bits = -5;
    std::size_t count = 0;
    for (const std::uint32_t at : places) {
      if (!is_stock(at))
        bits += (++count > stock_sentence ? 0.8 : 0.3) + bits_of_word(lower(words_[at].text));
    }
    return bits;
  }

  void report_passages(const std::array<Trace, 2>& pair, const std::set<std::uint32_t>& starts) {
    constexpr std::uint32_t longest_gap = 8;
    std::set<std::uint32_t> places;
    for (auto start = starts.begin(); start != starts.end();) {
      for (std::uint32_t at = *start; at < *start + phrase_size; ++at) places.insert(at);
      const std::uint32_t end = *start + phrase_size;
      if (++start != starts.end() && *start <= end + longest_gap) continue;
      if (const double bits = bits_of_passage(places); bits > 0)
        comparison_.report(pair, "sentence", "the same words: " + quoted(places), bits,
                           writers_.size());
      places.clear();
    }
  }

  [[nodiscard]] std::string quoted(const std::set<std::uint32_t>& places) const {
    std::string text;
    for (const std::uint32_t at : places)
      text.append(text.empty()              ? ""
                  : places.contains(at - 1) ? " "
                                            : " … ")
          .append(words_[at].text);
    return "\"" + abridge(text, 300) + "\"";
  }

  Comparison& comparison_;
  std::vector<Word> words_;  // of all the students, one after another
  std::vector<Trace> phrases_;
  std::unordered_map<std::string, Use> uses_;
  std::set<std::uint32_t> writers_;
};

}  // namespace

void compare_passages(Comparison& comparison) {
  Passages passages(comparison);
  for (std::uint32_t i = 0; i < comparison.samples.size(); ++i) {
    if (!comparison.samples[i].may_have_sentences) continue;
    const Answer& answer = *comparison.samples[i].answer;
    passages.add(i, answer.written().plain());
    if (answer.reason) passages.add(i, *answer.reason);
  }
  passages.report();
}

}  // namespace myhill
