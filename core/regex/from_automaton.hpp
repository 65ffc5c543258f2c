// The two textbook ways from an automaton to a regex, one step at a time.
#pragma once

#include <map>

#include "core/regex/builder.hpp"

namespace myhill {

// An automaton whose edges carry regexes. It has two states more than the NFA: a start and an end.
class Gnfa {
 public:
  using Link = std::pair<State, State>;

  Gnfa(const Nfa& nfa, RegexBuilder& builder);

  [[nodiscard]] State start() const { return start_; }
  [[nodiscard]] State end() const { return start_ + 1; }
  [[nodiscard]] NodeId label(Link link) const;
  [[nodiscard]] const std::map<Link, NodeId>& labels() const { return labels_; }
  [[nodiscard]] const std::vector<State>& remaining() const { return remaining_; }

  void set_label(Link link, NodeId label);
  // Returns the edges whose labels took up the paths through the state.
  std::vector<Link> remove(State state, Budget& budget);
  // The remaining state with the fewest paths through it, which keeps the regex short.
  [[nodiscard]] State cheapest() const;
  // Removes every remaining state, and gives the last label.
  NodeId finish(Budget& budget);

 private:
  RegexBuilder* builder_;
  State start_;
  std::map<Link, NodeId> labels_;
  std::vector<State> remaining_;
};

// R(i,j,k) for one k: the words that lead from i to j through states up to k only.
using PathTable = std::vector<std::vector<NodeId>>;

PathTable direct_paths(const Nfa& nfa, RegexBuilder& builder);
PathTable paths_through(const PathTable& before, State state, RegexBuilder& builder);
// The union of the last table's cells from a start state to an accepting one.
NodeId accepting_paths(const PathTable& last, const Nfa& nfa, RegexBuilder& builder);

}  // namespace myhill
