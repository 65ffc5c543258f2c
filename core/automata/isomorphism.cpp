#include "core/automata/isomorphism.hpp"

#include <array>
#include <tuple>

#include "core/automata/operations.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

using Colours = std::vector<std::uint32_t>;

// Both automata as one, with the left one's states first.
class Matching {
 public:
  Matching(const Nfa& left, const Nfa& right, Budget& budget)
      : both_(unite(left, right)), half_(left.size()), budget_(budget) {
    const auto order = [](const Edge& a, const Edge& b) {
      return std::tie(a.from, a.symbol, a.to) < std::tie(b.from, b.symbol, b.to);
    };
    std::sort(both_.edges.begin(), both_.edges.end(), order);
    both_.edges.erase(std::unique(both_.edges.begin(), both_.edges.end()), both_.edges.end());
  }

  bool exists() {
    Colours first(both_.accepting.begin(), both_.accepting.end());
    for (const State start : both_.starts) first[start] |= 2;
    std::vector<Colours> pending{std::move(first)};
    while (!pending.empty()) {
      Colours colours = std::move(pending.back());
      pending.pop_back();
      const std::uint32_t count = refine(colours);
      std::vector<std::array<State, 2>> sizes(count);
      for (State state = 0; state < both_.size(); ++state)
        ++sizes[colours[state]][state < half_ ? 0 : 1];
      if (std::any_of(sizes.begin(), sizes.end(),
                      [](const auto& size) { return size[0] != size[1]; }))
        continue;
      if (count == half_) return true;
      State chosen = 0;
      while (sizes[colours[chosen]][0] == 1) ++chosen;
      for (State partner = half_; partner < both_.size(); ++partner) {
        if (colours[partner] != colours[chosen]) continue;
        budget_.spend(2 * colours.size());
        pending.push_back(colours);
        pending.back()[chosen] = pending.back()[partner] = count;
      }
    }
    return false;
  }

 private:
  // Returns the number of colours.
  std::uint32_t refine(Colours& colours) {
    for (std::uint32_t count = 0;;) {
      budget_.spend(40 * (both_.size() + both_.edges.size()));
      std::vector<std::vector<std::array<std::uint32_t, 3>>> around(both_.size());
      for (const Edge& edge : both_.edges) {
        around[edge.from].push_back({0, edge.symbol, colours[edge.to]});
        around[edge.to].push_back({1, edge.symbol, colours[edge.from]});
      }
      SequenceTable signatures;
      for (State state = 0; state < both_.size(); ++state) {
        std::sort(around[state].begin(), around[state].end());
        Colours signature{colours[state]};
        for (const auto& link : around[state])
          signature.insert(signature.end(), link.begin(), link.end());
        colours[state] = signatures.intern(signature);
      }
      if (signatures.size() == count) return count;
      count = signatures.size();
    }
  }

  Nfa both_;
  State half_;
  Budget& budget_;
};

}  // namespace

bool are_isomorphic(const Nfa& left, const Nfa& right, Budget& budget) {
  return left.size() == right.size() && Matching(left, right, budget).exists();
}

}  // namespace myhill
