#include <fmt/core.h>

#include "core/automata/simulator.hpp"
#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/report/automaton_writers.hpp"
#include "grader/spec/grade.hpp"
#include "grader/web/site.hpp"

namespace myhill {
namespace {

std::vector<std::string> numbers(const StateSet& states) {
  std::vector<std::string> items;
  items.reserve(states.size());
  for (const State state : states) items.push_back(std::to_string(state));
  return items;
}

std::string automaton_json(const Machine& machine, const Alphabet& alphabet,
                           const std::vector<Value>& words) {
  constexpr std::size_t most_words = 2;
  constexpr std::size_t longest_word = 200;
  const Nfa& nfa = machine.nfa;
  StateSet accepting;
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) accepting.push_back(state);
  }
  std::vector<std::string> edges, runs;
  edges.reserve(nfa.edges.size());
  for (const Edge& edge : nfa.edges)
    edges.push_back(JsonObject()
                        .number("from", edge.from)
                        .text("symbol", edge.symbol == epsilon ? "ε" : alphabet.name(edge.symbol))
                        .number("to", edge.to)
                        .str());
  for (std::size_t i = 0; i < std::min(words.size(), most_words); ++i) {
    const std::optional<Word> word = alphabet.word(words[i].text);
    if (!word || word->size() > longest_word) continue;
    Budget budget;
    std::vector<std::string> steps;
    for (const StateSet& states : Simulator(nfa, budget).trace(*word))
      steps.push_back("[" + join(numbers(states), ", ") + "]");
    runs.push_back(JsonObject().text("word", words[i].text).list("steps", steps).str());
  }
  JsonObject json;
  json.texts("states", machine.names)
      .list("starts", numbers(nfa.starts))
      .list("accepting", numbers(accepting))
      .list("edges", edges)
      .list("runs", runs);
  if (const auto picture = draw_svg(machine, alphabet)) json.text("svg", *picture);
  return json.str();
}

}  // namespace

std::string preview_json(const Exercise& exercise, const std::string& answer,
                         const std::vector<Value>& words) {
  JsonObject json;
  if (trim(answer).empty()) return json.str();
  try {
    const Preview preview = preview_answer(exercise, answer);
    if (!preview.reading.empty()) json.text("reading", preview.reading);
    if (preview.drawing)
      json.raw("automaton", automaton_json(*preview.drawing, exercise.alphabet, words));
  } catch (const SyntaxError& error) {
    const Place place = locate({}, answer, error.span);
    json.text("problem", error.what()).text("excerpt", place.source_line + "\n" + place.caret);
  } catch (const LimitReached& error) {
    json.text("problem", fmt::format("too large to show: {}.", error.what()));
  }
  return json.str();
}

}  // namespace myhill
