#include "core/regex/from_automaton.hpp"

#include <numeric>

namespace myhill {

Gnfa::Gnfa(const Nfa& nfa, RegexBuilder& builder)
    : builder_(&builder), start_(nfa.size()), remaining_(nfa.size()) {
  std::iota(remaining_.begin(), remaining_.end(), 0);
  for (const Edge& edge : nfa.edges)
    set_label({edge.from, edge.to},
              builder.either(label({edge.from, edge.to}), builder.symbol(edge.symbol)));
  for (const State state : nfa.starts) set_label({start(), state}, RegexBuilder::empty_word);
  for (const State state : remaining_) {
    if (nfa.accepts_in(state)) set_label({state, end()}, RegexBuilder::empty_word);
  }
}

NodeId Gnfa::label(Link link) const {
  const auto found = labels_.find(link);
  return found == labels_.end() ? RegexBuilder::nothing : found->second;
}

void Gnfa::set_label(Link link, NodeId label) {
  if (label == RegexBuilder::nothing) {
    labels_.erase(link);
  } else {
    labels_[link] = label;
  }
}

std::vector<Gnfa::Link> Gnfa::remove(State state, Budget& budget) {
  const NodeId loop = builder_->star(label({state, state}));
  std::vector<std::pair<State, NodeId>> sources, targets;
  for (const auto& [link, regex] : labels_) {
    if (link.second == state && link.first != state) sources.emplace_back(link.first, regex);
    if (link.first == state && link.second != state) targets.emplace_back(link.second, regex);
  }
  budget.spend(8 * labels_.size() + 128 * sources.size() * targets.size());
  std::erase_if(labels_, [&](const auto& entry) {
    return entry.first.first == state || entry.first.second == state;
  });
  std::erase(remaining_, state);
  std::vector<Link> changed;
  for (const auto& [from, in] : sources) {
    for (const auto& [to, out] : targets) {
      changed.emplace_back(from, to);
      set_label({from, to},
                builder_->either(label({from, to}), builder_->then(builder_->then(in, loop), out)));
    }
  }
  return changed;
}

State Gnfa::cheapest() const {
  std::vector<std::uint64_t> in(end() + 1), out(end() + 1);
  for (const auto& [link, regex] : labels_) {
    out[link.first] += link.first != link.second ? 1 : 0;
    in[link.second] += link.first != link.second ? 1 : 0;
  }
  return *std::min_element(remaining_.begin(), remaining_.end(),
                           [&](State a, State b) { return in[a] * out[a] < in[b] * out[b]; });
}

NodeId Gnfa::finish(Budget& budget) {
  while (!remaining_.empty()) remove(cheapest(), budget);
  return label({start(), end()});
}

PathTable direct_paths(const Nfa& nfa, RegexBuilder& builder) {
  PathTable table(nfa.size(), std::vector<NodeId>(nfa.size(), RegexBuilder::nothing));
  for (State state = 0; state < nfa.size(); ++state) table[state][state] = RegexBuilder::empty_word;
  for (const Edge& edge : nfa.edges)
    table[edge.from][edge.to] =
        builder.either(table[edge.from][edge.to], builder.symbol(edge.symbol));
  return table;
}

PathTable paths_through(const PathTable& before, State state, RegexBuilder& builder) {
  PathTable table = before;
  const NodeId loop = builder.star(before[state][state]);
  for (std::size_t i = 0; i < table.size(); ++i) {
    for (std::size_t j = 0; j < table.size(); ++j)
      table[i][j] = builder.either(
          before[i][j], builder.then(builder.then(before[i][state], loop), before[state][j]));
  }
  return table;
}

NodeId accepting_paths(const PathTable& last, const Nfa& nfa, RegexBuilder& builder) {
  NodeId all = RegexBuilder::nothing;
  for (const State start : nfa.starts) {
    for (State state = 0; state < nfa.size(); ++state) {
      if (nfa.accepts_in(state)) all = builder.either(all, last[start][state]);
    }
  }
  return all;
}

}  // namespace myhill
