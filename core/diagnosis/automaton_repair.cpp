#include "core/automata/simulator.hpp"
#include "core/diagnosis/repair.hpp"

namespace myhill {

bool Examiner::passes(const Nfa& candidate) {
  Simulator simulator(candidate, budget_);
  const auto refutes = [&](const auto& known) {
    return simulator.accepts(known.first) != known.second;
  };
  if (std::any_of(known_.rbegin(), known_.rend(), refutes)) return false;
  const Difference difference = compare(target_, candidate, budget_);
  if (!difference.decided() && !difference.differs()) budget_.spend(budget_.left() + 1);
  if (difference.extra.word) known_.emplace_back(*difference.extra.word, false);
  if (difference.missing.word) known_.emplace_back(*difference.missing.word, true);
  return difference.equal();
}

namespace {

using Of = AutomatonRepair::Of;

class RepairSearch {
 public:
  RepairSearch(const Target& target, const Nfa& answer, State states, bool deterministic,
               Budget& budget, const std::function<bool(const AutomatonRepair&)>& accept)
      : examiner_(target, budget),
        budget_(budget),
        nfa_(answer),
        states_(states),
        deterministic_(deterministic),
        accept_(accept) {}

  bool run() { return change_acceptance() || change_edges() || change_start() || add_edge(); }

 private:
  bool offer(Of of, State state, Symbol symbol = 0, std::optional<std::size_t> edge = {}) {
    return examiner_.passes(nfa_) && accept_({of, state, symbol, edge, nfa_});
  }

  [[nodiscard]] bool may_have(State from, Symbol symbol) const {
    budget_.spend(nfa_.edges.size());
    return !deterministic_ ||
           (symbol != epsilon &&
            std::none_of(nfa_.edges.begin(), nfa_.edges.end(), [&](const Edge& edge) {
              return edge.from == from && edge.symbol == symbol;
            }));
  }

  [[nodiscard]] std::vector<Symbol> labels() const {
    std::vector<Symbol> all;
    for (Symbol symbol = 0; symbol < nfa_.symbols; ++symbol) all.push_back(symbol);
    all.push_back(epsilon);
    return all;
  }

  bool change_acceptance() {
    for (State state = 0; state < states_; ++state) {
      nfa_.accepting[state] ^= 1;
      if (offer(Of::acceptance, state)) return true;
      nfa_.accepting[state] ^= 1;
    }
    return false;
  }

  bool change_start() {
    const StateSet starts = nfa_.starts;
    for (State state = 0; state < states_; ++state) {
      nfa_.starts = {state};
      if (offer(Of::start, starts[0])) return true;
      nfa_.starts = starts;
      if (std::erase(nfa_.starts, state) == 0) nfa_.starts.push_back(state);
      if (!deterministic_ && !nfa_.starts.empty() && offer(Of::start, starts[0])) return true;
    }
    nfa_.starts = starts;
    return false;
  }

  // Redirects, relabels or removes one edge.
  bool change_edges() {
    for (std::size_t i = 0; i < nfa_.edges.size(); ++i) {
      const Edge old = nfa_.edges[i];
      if (old.from >= states_) continue;
      std::vector<Edge> options;
      for (State to = 0; to < states_; ++to) options.push_back({old.from, old.symbol, to});
      for (const Symbol symbol : labels()) {
        if (may_have(old.from, symbol)) options.push_back({old.from, symbol, old.to});
      }
      for (const Edge& option : options) {
        nfa_.edges[i] = option;
        if (option != old && offer(Of::transition, old.from, old.symbol, i)) return true;
      }
      const auto place = static_cast<std::ptrdiff_t>(i);
      nfa_.edges.erase(nfa_.edges.begin() + place);
      if (offer(Of::transition, old.from, old.symbol, i)) return true;
      nfa_.edges.insert(nfa_.edges.begin() + place, old);
    }
    return false;
  }

  bool add_edge() {
    for (State from = 0; from < states_; ++from) {
      for (const Symbol symbol : labels()) {
        for (State to = 0; to < states_ && may_have(from, symbol); ++to) {
          nfa_.add_edge(from, symbol, to);
          if (offer(Of::transition, from, symbol)) return true;
          nfa_.edges.pop_back();
        }
      }
    }
    return false;
  }

  Examiner examiner_;
  Budget& budget_;
  Nfa nfa_;
  State states_;
  bool deterministic_;
  const std::function<bool(const AutomatonRepair&)>& accept_;
};

}  // namespace

void search_repairs(const Target& target, const Nfa& answer, State named_states,
                    bool keep_deterministic, Budget& budget,
                    const std::function<bool(const AutomatonRepair&)>& accept) {
  try {
    RepairSearch(target, answer, named_states, keep_deterministic, budget, accept).run();
  } catch (const LimitReached&) {
    // The candidates that were not reached count as no repair.
  }
}

}  // namespace myhill
