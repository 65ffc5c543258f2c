// What an automaton has beyond its language: names, states that it does not need, and places.
#include <fmt/format.h>

#include <cmath>
#include <numeric>
#include <set>

#include "core/automata/operations.hpp"
#include "core/notation/text/prose.hpp"
#include "grader/similarity/features.hpp"

namespace myhill {
namespace {

using Trace = Comparison::Trace;

constexpr std::string_view usual_names =
    "start initial init begin accept accepting acc final end done reject rej dead trap sink fail "
    "error garbage trash even odd seen saw got has have ends last none empty eps zero one two "
    "three four five mod rem state good bad yes not found other first second third count wait "
    "read match prefix red green blue yellow pink grey gray black white alpha beta gamma delta";

// Made of those, of symbols, and of up to two other letters: "seenab", "qoddeven", "aebo".
bool is_usual_name(std::string_view word, const Alphabet& alphabet) {
  constexpr std::size_t longest_part = 9;
  std::vector<std::size_t> others(word.size() + 1);
  for (std::size_t end = 1; end <= word.size(); ++end) {
    others[end] = others[end - 1] + (alphabet.word(word.substr(end - 1, 1)) ? 0 : 1);
    for (std::size_t size = 3; size <= std::min(end, longest_part); ++size) {
      if (is_listed(word.substr(end - size, size), usual_names))
        others[end] = std::min(others[end], others[end - size]);
    }
  }
  return others.back() <= 2;
}

const Machine* machine_in(const Sample& sample) {
  return sample.automaton && sample.automaton->drawing ? &*sample.automaton->drawing : nullptr;
}

// The words in its states' names: "seen_ab2" has "seen".
std::set<std::string> words_in_names(const Machine& machine, const Alphabet& alphabet) {
  std::set<std::string> words;
  for (const std::string& name : machine.names) {
    std::string word;
    char32_t last = 0;
    for (const char32_t code : characters(name + " ")) {
      const bool is_a_letter = is_alphanumeric(code) && !is_digit(code);
      if (!is_a_letter || (code >= 'A' && code <= 'Z' && last >= 'a')) {
        if (has_word(word, alphabet, 4) && !is_usual_name(word, alphabet)) words.insert(word);
        word.clear();
      }
      if (is_a_letter) word += lower(utf8(code));
      last = code;
    }
  }
  return words;
}

void compare_names(Comparison& comparison) {
  // Two who think of one word, such as "red", soon think of the next.
  constexpr double bits_of_a_word = 5;
  const std::vector<std::string> asked = words_of(question_of(comparison.exercise));
  std::vector<Trace> traces;
  std::vector<std::string> words;
  std::size_t inventive = 0;
  for (std::uint32_t i = 0; i < comparison.samples.size(); ++i) {
    const Machine* machine = machine_in(comparison.samples[i]);
    if (machine == nullptr) continue;
    const std::size_t before = words.size();
    for (const std::string& word : words_in_names(*machine, comparison.exercise.alphabet)) {
      if (holds(asked, word)) continue;
      traces.push_back({stable_hash(word), i, static_cast<std::uint32_t>(words.size())});
      words.push_back(word);
    }
    inventive += words.size() > before ? 1 : 0;
  }
  const auto runs = comparison.rare_runs(traces);
  const double weight = share_of_singles(runs);
  for (const std::span<const Trace> run : runs)
    comparison.report(run, "state-names",
                      "the same unusual names of states: " + words[run[0].detail],
                      weight * bits_of_a_word, inventive);
}

// The same under any renaming or reordering of the states.
std::uint64_t shape_of_automaton(const Nfa& nfa) {
  constexpr int rounds = 6;
  std::vector<std::uint64_t> colours(nfa.size());
  for (State state = 0; state < nfa.size(); ++state)
    colours[state] = mixed(1 + nfa.accepting[state], holds(nfa.starts, state) ? 4 : 8);
  for (int round = 0; round < rounds; ++round) {
    std::vector<std::uint64_t> next = colours;
    for (const Edge& edge : nfa.edges) {
      next[edge.from] += mixed(colours[edge.to], edge.symbol);
      next[edge.to] += mixed(~colours[edge.from], edge.symbol);
    }
    for (State state = 0; state < nfa.size(); ++state) colours[state] = mixed(next[state], 1);
  }
  return std::accumulate(colours.begin(), colours.end(), std::uint64_t{0});
}

void compare_needless_states(Comparison& comparison) {
  const std::span<const Sample> samples = comparison.samples;
  std::vector<State> sizes;
  for (const Sample& sample : samples) {
    if (const Machine* machine = machine_in(sample)) sizes.push_back(machine->nfa.size());
  }
  // A construction, or a given automaton, brings states of its own.
  if (sizes.empty() || !comparison.exercise.traits.describes_target ||
      !comparison.exercise.checker->given_machines().empty())
    return;
  std::nth_element(sizes.begin(), sizes.begin() + static_cast<std::ptrdiff_t>(sizes.size() / 2),
                   sizes.end());
  const State usual = sizes[sizes.size() / 2];
  std::vector<Trace> traces;
  for (std::uint32_t i = 0; i < samples.size(); ++i) {
    const Machine* machine = machine_in(samples[i]);
    // A slip may cut a state off, but it adds none.
    if (machine != nullptr && machine->nfa.size() > usual)
      traces.push_back({shape_of_automaton(machine->nfa), i});
  }
  const auto runs = comparison.rare_runs(traces);
  std::size_t candidates = 0;
  for (const std::span<const Trace> run : runs) candidates += run.size();
  for (const std::span<const Trace> run : runs) {
    if (run.size() == 1) continue;
    const Preview& preview = *samples[run[0].sample].automaton;
    const Nfa& nfa = machine_in(samples[run[0].sample])->nfa;
    Budget budget;
    const std::vector<bool> reached = reachable_states(nfa, budget),
                            useful = useful_states(nfa, budget);
    const auto unreached = static_cast<State>(std::count(reached.begin(), reached.end(), false));
    // One dead state is the usual trap.
    const auto dead =
        static_cast<State>(std::count(useful.begin(), useful.end(), false)) - unreached;
    const State useless = std::min(nfa.size() - usual, unreached + dead - std::min(dead, 1U));
    const State needed = preview.language ? std::max(usual, preview.language->size()) : nfa.size();
    const State twins = nfa.size() - std::min(nfa.size(), needed + useless);
    if (useless + twins == 0) continue;
    comparison.report(
        run, "useless-states",
        fmt::format("the same automaton apart from its names, with {} that it does not need",
                    counted(useless + twins, "state")),
        // One may be left over from an earlier try.
        useless * (nfa.symbols * std::log2(nfa.size()) + 5) + twins * 3 - (useless > 0 ? 4 : 0),
        candidates);
  }
}

// A hand hits a pixel by chance, and a program or a grid hits a round one.
double bits_of_place(int coordinate) {
  return coordinate % 50 == 0 ? 0 : coordinate % 10 == 0 ? 3 : 6;
}

using Points = std::vector<std::pair<int, int>>;

std::uint64_t hash_of_point(int x, int y) {
  return mixed(mixed(1, static_cast<std::uint32_t>(x)), static_cast<std::uint32_t>(y));
}

// As seen from the leftmost state, so that moving the whole changes nothing.
Points layout_of(Points points, std::size_t left_out) {
  if (left_out < points.size())
    points.erase(points.begin() + static_cast<std::ptrdiff_t>(left_out));
  std::sort(points.begin(), points.end());
  const auto [left, top] = points[0];
  for (auto& [x, y] : points) std::tie(x, y) = std::pair(x - left, y - top);
  return points;
}

double bits_of_layout(const Points& layout) {
  // States that are lined up share a coordinate.
  std::set<int> columns, rows;
  double bits = 0;
  for (const auto& [x, y] : layout)
    bits += (columns.insert(x).second ? bits_of_place(x) : 0) +
            (rows.insert(y).second ? bits_of_place(y) : 0);
  // Between two states alone, hands leave much the same gap.
  return bits - 5;
}

void compare_places(Comparison& comparison) {
  constexpr std::size_t fewest_with_one_moved = 4, most_with_one_moved = 30;
  const std::span<const Sample> samples = comparison.samples;
  std::vector<Trace> places, layouts;
  std::size_t drawn = 0;
  for (std::uint32_t i = 0; i < samples.size(); ++i) {
    const Machine* machine = machine_in(samples[i]);
    if (machine == nullptr || machine->points.empty()) continue;
    ++drawn;
    const Points& points = machine->points;
    for (std::uint32_t state = 0; state <= points.size(); ++state) {
      const bool is_whole = state == points.size();
      if (!is_whole)
        places.push_back({hash_of_point(points[state].first, points[state].second), i, state});
      if (!is_whole &&
          (points.size() < fewest_with_one_moved || points.size() > most_with_one_moved))
        continue;
      std::uint64_t hash = 0;
      for (const auto& [x, y] : layout_of(points, state)) hash += hash_of_point(x, y);
      layouts.push_back({hash, i, state});
    }
  }
  const auto points_of = [&](const Trace& trace) -> const Points& {
    return machine_in(samples[trace.sample])->points;
  };
  const auto runs = comparison.rare_runs(places);
  const double weight = share_of_singles(runs);
  for (const std::span<const Trace> run : runs) {
    if (run.size() == 1) continue;
    const auto [x, y] = points_of(run[0])[run[0].detail];
    // One place alone is met by chance in any large class.
    comparison.report(run, "positions",
                      fmt::format("states at the same places in JFLAP: ({}, {})", x, y),
                      weight * 0.8 * (bits_of_place(x) + bits_of_place(y)), samples.size());
  }
  std::set<std::pair<std::uint32_t, std::uint32_t>> reported;
  const auto shared_layouts = comparison.rare_runs(layouts);
  for (const bool is_whole : {true, false}) {
    for (const std::span<const Trace> run : shared_layouts) {
      const Points& points = points_of(run[0]);
      if (run.size() == 1 || is_whole != (run[0].detail == points.size()) ||
          !reported.emplace(run[0].sample, run[1].sample).second)
        continue;
      comparison.report(
          run, "layout",
          is_whole ? "the same layout in JFLAP, to the pixel"
                   : "the same layout in JFLAP but for one state, to the pixel",
          weight * (bits_of_layout(layout_of(points, run[0].detail)) - (is_whole ? 0 : 3)), drawn);
    }
  }
}

}  // namespace

void compare_automata(Comparison& comparison) {
  if (std::none_of(comparison.samples.begin(), comparison.samples.end(), machine_in)) return;
  compare_names(comparison);
  compare_needless_states(comparison);
  compare_places(comparison);
}

}  // namespace myhill
