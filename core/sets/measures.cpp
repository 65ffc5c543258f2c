#include "core/sets/measures.hpp"

#include <algorithm>

namespace myhill {
namespace {

// The inner runs of `part` must be whole runs of the word, and its outer ones may be their ends.
Integer occurrences(const Runs& part, const Runs& word, Budget& budget) {
  const std::vector<Runs::Run>& wanted = part.runs();
  const std::vector<Runs::Run>& runs = word.runs();
  budget.spend(wanted.size() * runs.size());
  Integer total = 0;
  for (std::size_t first = 0; first + wanted.size() <= runs.size(); ++first) {
    bool fits = true;
    for (std::size_t i = 0; fits && i < wanted.size(); ++i) {
      const Runs::Run& run = runs[first + i];
      const bool is_outer = i == 0 || i + 1 == wanted.size();
      fits = run.symbol == wanted[i].symbol &&
             (is_outer ? run.length >= wanted[i].length : run.length == wanted[i].length);
    }
    if (fits) total += wanted.size() == 1 ? runs[first].length - part.length() + 1 : 1;
  }
  return total;
}

Integer binary_value(const Runs& word, Symbol one) {
  Integer value = 0;
  for (const auto [symbol, length] : word.runs()) {
    for (Integer i = 0; i < length && (value > 0 || symbol == one); ++i) {
      if (value >= infinity / 4) number_too_large();
      value = 2 * value + (symbol == one ? 1 : 0);
    }
  }
  return value;
}

bool is_balanced(const Runs& word, const Word& brackets) {
  std::vector<Runs::Run> awaited;
  for (auto [symbol, length] : word.runs()) {
    const auto bracket = std::find(brackets.begin(), brackets.end(), symbol);
    if (bracket == brackets.end()) continue;
    if ((bracket - brackets.begin()) % 2 == 0) {
      awaited.push_back({bracket[1], length});
      continue;
    }
    while (length > 0) {
      if (awaited.empty() || awaited.back().symbol != symbol) return false;
      const Integer closed = std::min(length, awaited.back().length);
      length -= closed;
      awaited.back().length -= closed;
      if (awaited.back().length == 0) awaited.pop_back();
    }
  }
  return awaited.empty();
}

// After as many steps as there are states, the walk is in a cycle.
State after_run(const Dfa& dfa, State state, Runs::Run run, Budget& budget) {
  const auto walk = [&](Integer steps) {
    budget.spend(static_cast<std::uint64_t>(steps));
    for (; steps > 0; --steps) state = dfa.next(state, run.symbol);
  };
  const Integer lead = std::min<Integer>(run.length, dfa.size());
  walk(lead);
  if (lead == run.length) return state;
  Integer cycle = 1;
  for (State at = dfa.next(state, run.symbol); at != state; at = dfa.next(at, run.symbol)) ++cycle;
  walk((run.length - lead) % cycle);
  return state;
}

}  // namespace

bool accepts(const Dfa& dfa, const Runs& word, Budget& budget) {
  State state = 0;
  for (const Runs::Run& run : word.runs()) state = after_run(dfa, state, run, budget);
  return dfa.accepts_in(state);
}

Integer measure(const Variable& variable, const Runs& word, Budget& budget) {
  budget.spend(word.runs().size());
  switch (variable.is) {
    case Variable::Is::occurrences:
      return occurrences(Runs(variable.word), word, budget);
    case Variable::Is::numeral:
      return binary_value(word, variable.symbol);
    case Variable::Is::balance:
      return is_balanced(word, variable.word) ? 1 : 0;
    default:
      return accepts(*variable.automaton, word, budget) ? 1 : 0;
  }
}

}  // namespace myhill
