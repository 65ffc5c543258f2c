#include "core/notation/sketch.hpp"

#include <fmt/core.h>

#include "core/notation/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {

Sketch::Sketch(const Alphabet& alphabet, const Limits& limits)
    : alphabet_(alphabet), limits_(limits) {
  machine_.nfa.symbols = alphabet.size();
}

State Sketch::state(const std::string& key, std::string_view name, Span place) {
  const auto [entry, added] = by_key_.try_emplace(key, machine_.nfa.size());
  if (added) {
    if (by_key_.size() > limits_.states)
      exceed("the automaton has too many states", "states", limits_.states);
    machine_.nfa.add_state();
    machine_.names.emplace_back(name);
    machine_.state_places.push_back(place);
  }
  return entry->second;
}

State Sketch::typed_state(std::string_view name, Span place) {
  const std::string key = state_key(name);
  if (key.empty()) throw SyntaxError("a state's name is missing here.", place);
  if (const auto known = find(key)) return *known;
  return state(key, state_name(name), place);
}

std::optional<State> Sketch::find(const std::string& key) const {
  const auto entry = by_key_.find(key);
  return entry == by_key_.end() ? std::nullopt : std::optional(entry->second);
}

State Sketch::existing(const std::string& key, Span place) const {
  if (const auto known = find(key)) return *known;
  throw SyntaxError(
      fmt::format("there is no state {}.{}", quote(key), suggestion(key, machine_.names)), place);
}

void Sketch::connect(State from, const Word& word, State to, Span place) {
  symbols_on_arrows_ += 1 + word.size();
  if (symbols_on_arrows_ / 8 > limits_.states)
    exceed("the automaton has too many transitions", "states", limits_.states);
  arrows_.push_back({from, word, to, place});
}

void Sketch::connect_labelled(State from, std::string_view label, State to, Span place) {
  if (!alphabet_.word(trim(label)).value_or(Word{}).empty() || !without_markup(label).empty()) {
    for (const Word& word : read_label(label, alphabet_, place)) connect(from, word, to, place);
    return;
  }
  throw SyntaxError(
      fmt::format("the transition from {} to {} has no label. Give it a symbol, or ε.",
                  quote(machine_.names[from]), quote(machine_.names[to])),
      place);
}

void Sketch::note(std::string text) {
  constexpr std::size_t most_notes = 5;
  if (machine_.notes.size() < most_notes && !holds(machine_.notes, text))
    machine_.notes.push_back(std::move(text));
}

Machine Sketch::finish(std::string_view start_advice, Span place) {
  Nfa& nfa = machine_.nfa;
  if (nfa.starts.empty())
    throw SyntaxError(fmt::format("no state is marked as the start. {}", start_advice), place);
  sort_unique(nfa.starts);
  for (const Arrow& arrow : arrows_) {
    nfa.add_path(arrow.from, arrow.word, arrow.to);
    machine_.edge_places.resize(nfa.edges.size(), arrow.place);
  }
  return std::move(machine_);
}

}  // namespace myhill
