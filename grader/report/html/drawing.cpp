#include "grader/report/html/drawing.hpp"

#include <fmt/format.h>

#include <set>

#include "core/automata/simulator.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/report/html/parts.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

// As in diagram.js.
constexpr State most_states_drawn = 60;
constexpr std::size_t most_edges_drawn = 400;

// [names, starts, accepting, edges, points]. A report may hold thousands, so it has no keys.
std::string compact_json(const Machine& machine, const Alphabet& alphabet) {
  const Nfa& nfa = machine.nfa;
  std::string json = "[[";
  const auto end_list = [&](std::string_view ending) {
    if (json.back() == ',') json.pop_back();
    json += ending;
  };
  for (const std::string& name : machine.names) {
    append_json_string(json, printable(name));
    json += ',';
  }
  end_list("],[");
  for (const State start : nfa.starts) json.append(std::to_string(start)) += ',';
  end_list("],[");
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) json.append(std::to_string(state)) += ',';
  }
  end_list("],[");
  for (const Edge& edge : nfa.edges) {
    json.append("[").append(std::to_string(edge.from)) += ',';
    append_json_string(json, edge.symbol == epsilon ? "ε" : alphabet.name(edge.symbol));
    json.append(",").append(std::to_string(edge.to)) += "],";
  }
  end_list("],[");
  for (const auto& [x, y] : machine.points) json += fmt::format("[{},{}],", x, y);
  end_list("]]");
  return json;
}

// These signs stand only inside JSON's strings, where an escape keeps them from ending the
// attribute.
std::string in_single_quotes(const std::string& json) {
  return "'" +
         replace_all(replace_all(replace_all(json, "'", "\\u0027"), "&", "\\u0026"), "<",
                     "\\u003c") +
         "'";
}

bool can_be_drawn(const Machine& machine) {
  return machine.nfa.size() <= most_states_drawn && machine.nfa.edges.size() <= most_edges_drawn;
}

// The arrows that some run on the word takes, as pairs of states.
std::string arrows_taken(const Nfa& nfa, const Word& word, const std::vector<StateSet>& steps) {
  std::set<std::pair<State, State>> taken;
  for (const Edge& edge : nfa.edges) {
    for (std::size_t at = 0; at < steps.size(); ++at) {
      const bool fits = edge.symbol == epsilon || (at < word.size() && edge.symbol == word[at]);
      if (fits && holds(steps[at], edge.from)) taken.emplace(edge.from, edge.to);
    }
  }
  std::vector<std::string> pairs;
  pairs.reserve(taken.size());
  for (const auto& [from, to] : taken) pairs.push_back(fmt::format("[{},{}]", from, to));
  return "[" + join(pairs, ",") + "]";
}

std::string run_in_words(const Machine& machine, const Alphabet& alphabet, const Word& word,
                         const std::vector<StateSet>& steps) {
  std::string text;
  for (std::size_t at = 0; at < steps.size(); ++at) {
    if (at > 0) text += fmt::format(" –{}→ ", alphabet.name(word[at - 1]));
    if (steps[at].empty()) return text + "no move, so it rejects";
    text += steps[at].size() == 1 ? machine.names[steps[at][0]] : machine.show_set(steps[at]);
  }
  return text + (machine.nfa.accepts_in(steps.back()) ? ", so it accepts" : ", so it rejects");
}

}  // namespace

std::string drawing_of(const Machine& machine, const Alphabet& alphabet, const Marked& marked) {
  constexpr std::size_t longest_run = 60;
  std::string attributes, caption;
  if (can_be_drawn(machine)) {
    attributes = "data-automaton=" + in_single_quotes(compact_json(machine, alphabet));
    if (marked.blamed) attributes += fmt::format(" data-blamed={}", *marked.blamed);
    if (const auto& word = marked.run; word && word->size() <= longest_run) {
      Budget budget;
      const std::vector<StateSet> steps = Simulator(machine.nfa, budget).trace(*word);
      std::string ends;
      for (const State state : steps.back())
        ends.append(ends.empty() ? "" : ",") += std::to_string(state);
      attributes +=
          fmt::format(" data-run={} data-ends=[{}]", arrows_taken(machine.nfa, *word, steps), ends);
      caption = tag("p", "class=run",
                    escape_markup(fmt::format("On {}: {}.",
                                              word->empty() ? "ε" : quote(alphabet.spell(*word)),
                                              run_in_words(machine, alphabet, *word, steps))));
    }
  }
  return tag("pre", attributes, escape_markup(write_table(with_plain_names(machine), alphabet))) +
         caption;
}

Marked marked_by(const Result& result, const Alphabet& alphabet) {
  Marked marked{result.diagnosis ? result.diagnosis->state : std::nullopt};
  for (const Counterexample* each : {&result.should_accept, &result.should_reject}) {
    const std::optional<Word> word = each->word ? alphabet.word(*each->word) : std::nullopt;
    if (word && (!marked.run ||
                 std::pair(word->size(), *word) < std::pair(marked.run->size(), *marked.run)))
      marked.run = word;
  }
  return marked;
}

}  // namespace myhill::html
