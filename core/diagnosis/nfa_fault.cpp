// Every state of a wrong run accepts the rest of the word, so that alone singles out none. The run
// first promises too much where what it has read begins no word of the language, or where it joins
// a run that came another way, and for which the rest is right.
#include <algorithm>

#include "core/automata/operations.hpp"
#include "core/automata/paths.hpp"
#include "core/automata/simulator.hpp"
#include "core/diagnosis/automaton_fault.hpp"

namespace myhill {
namespace {

using Reason = AutomatonFault::Reason;

class WrongRun {
 public:
  WrongRun(const Nfa& answer, State named_states, const Word& word, Budget& budget)
      : answer_(answer), word_(word) {
    const Path path = accepting_path(answer, word, budget);
    stops_.push_back({path.start, 0});
    std::size_t read = 0;
    for (const std::size_t i : path.edges) {
      const Edge& edge = answer.edges[i];
      read += edge.symbol == epsilon ? 0 : 1;
      if (edge.to < named_states) stops_.push_back({edge.to, read, edge});
    }
  }

  [[nodiscard]] AutomatonFault diagnose(const Nfa& target, Budget& budget) const {
    const std::optional<std::size_t> hopeless = shortest_hopeless_prefix(target, budget);
    for (const Stop& stop : stops_) {
      if (hopeless && stop.read >= *hopeless) return at(stop, Reason::bad_prefix);
      if (!stop.way_in) continue;
      Nfa other_ways = answer_;
      std::erase(other_ways.edges, *stop.way_in);
      if (auto fault = shared_at(stop, std::move(other_ways), target, budget)) return *fault;
    }
    // A loop can bring right and wrong words to a state by the same move.
    for (const Stop& stop : stops_) {
      if (auto fault = shared_at(stop, answer_, target, budget)) return *fault;
    }
    return at_end(Reason::accepts_wrongly);
  }

  [[nodiscard]] AutomatonFault at_end(Reason reason) const { return at(stops_.back(), reason); }

 private:
  struct Stop {
    State state;
    std::size_t read;
    std::optional<Edge> way_in{};
  };

  [[nodiscard]] AutomatonFault at(const Stop& stop, Reason reason) const {
    return fault_after(reason, stop.state, word_, stop.read);
  }

  [[nodiscard]] std::optional<std::size_t> shortest_hopeless_prefix(const Nfa& target,
                                                                    Budget& budget) const {
    const Nfa trimmed = restricted(target, useful_states(target, budget));
    const std::vector<StateSet> trace = Simulator(trimmed, budget).trace(word_);
    const auto empty = std::find(trace.begin(), trace.end(), StateSet{});
    if (empty == trace.end()) return std::nullopt;
    return static_cast<std::size_t>(empty - trace.begin());
  }

  [[nodiscard]] std::optional<AutomatonFault> shared_at(const Stop& stop, Nfa ways,
                                                        const Nfa& target, Budget& budget) const {
    AutomatonFault fault = at(stop, Reason::shared);
    const std::optional<Word> other =
        shortest_word(intersect(leading_to(std::move(ways), stop.state),
                                middles(target, {}, fault.suffix, budget), budget),
                      budget);
    if (!other) return std::nullopt;
    fault.words.push_back(*other);
    return fault;
  }

  const Nfa& answer_;
  const Word& word_;
  std::vector<Stop> stops_;  // at the named states
};

// `trace` holds the named states after each prefix of a rejected word.
AutomatonFault furthest_runs(const Nfa& answer, const std::vector<StateSet>& trace,
                             const Word& word, Budget& budget) {
  std::size_t read = word.size();
  while (trace[read].empty()) --read;
  const Simulator moves(answer, budget);
  const std::vector<std::uint32_t> distances = distances_to_acceptance(answer, budget);
  // A state that only passes the run on by an empty move is not where it stops.
  const auto rank = [&](State state) {
    return std::pair(distances[state], !moves.empty_moves(state).empty());
  };
  const auto is_nearer = [&](State a, State b) { return rank(a) < rank(b); };
  const State nearest = *std::min_element(trace[read].begin(), trace[read].end(), is_nearer);
  AutomatonFault fault =
      fault_after(read < word.size() ? Reason::dies : Reason::ends, nearest, word, read);
  fault.states = trace[read];
  for (std::size_t at = 0; fault.reason == Reason::ends && at < word.size(); ++at) {
    for (const State state : trace[at]) {
      const auto from = moves.moves(state);
      const auto reads_on = [&](const Simulator::Move& move) { return move.symbol == word[at]; };
      if (distances[state] == no_way || !moves.empty_moves(state).empty() ||
          std::any_of(from.begin(), from.end(), reads_on))
        continue;
      if (!fault.death || fault.death->symbols_read < at || is_nearer(state, fault.death->state))
        fault.death = {state, at};
    }
  }
  return fault;
}

}  // namespace

AutomatonFault diagnose_nfa(const Target& target, const Nfa& answer, State named_states,
                            const Word& misjudged, Budget& budget) {
  std::vector<StateSet> trace = Simulator(answer, budget).trace(misjudged);
  if (!answer.accepts_in(trace.back())) {
    for (StateSet& states : trace)
      std::erase_if(states, [&](State state) { return state >= named_states; });
    return furthest_runs(answer, trace, misjudged, budget);
  }
  const WrongRun run(answer, named_states, misjudged, budget);
  try {
    return run.diagnose(target.nfa(), budget);
  } catch (const LimitReached&) {
    return run.at_end(Reason::accepted);
  }
}

}  // namespace myhill
