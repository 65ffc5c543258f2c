#include "core/automata/product_search.hpp"

#include <array>
#include <bit>

#include "core/automata/subsets.hpp"
#include "core/support/small_vector.hpp"

namespace myhill {
namespace {

struct TableSide {
  [[nodiscard]] static State start() { return 0; }
  [[nodiscard]] State next(State state, Symbol symbol) const { return dfa.next(state, symbol); }
  [[nodiscard]] bool accepts_in(State state) const { return dfa.accepts_in(state); }
  [[nodiscard]] bool is_dead(State state) const { return dfa.is_trap(state); }
  const Dfa& dfa;
};

// Nearly every answer has at most 64 states. A subset is then one machine word, and needs no table.
class BitSide {
 public:
  using Bits = std::uint64_t;
  static constexpr State most_states = 64;
  static constexpr Symbol most_symbols = 10;

  static bool fits(const Nfa& nfa) {
    return nfa.size() <= most_states && nfa.symbols > 0 && nfa.symbols <= most_symbols;
  }

  BitSide(const Nfa& nfa, Budget& budget) {
    budget.spend(nfa.edges.size() + nfa.size());
    std::array<Bits, most_states> closure;
    Bits with_empty_moves = 0;
    for (State state = 0; state < nfa.size(); ++state) {
      closure[state] = bit(state);
      accepting_ |= Bits{nfa.accepting[state]} << state;
    }
    for (Symbol symbol = 0; symbol < nfa.symbols; ++symbol)
      std::fill_n(next_[symbol].begin(), nfa.size(), 0);
    // Masks rather than branches: which edges are empty moves cannot be predicted.
    Bits significant = accepting_;
    Bits entered_by_empty_moves = 0;
    for (const Edge& edge : nfa.edges) {
      const Bits if_empty = 0 - static_cast<Bits>(edge.symbol == epsilon);
      closure[edge.from] |= bit(edge.to) & if_empty;
      entered_by_empty_moves |= bit(edge.to) & if_empty;
      with_empty_moves |= bit(edge.from) & if_empty;
      significant |= bit(edge.from) & ~if_empty;
    }
    // Warshall's closure, over just the states that have empty moves.
    for (Bits vias = with_empty_moves & entered_by_empty_moves; vias != 0; vias &= vias - 1) {
      const int via = std::countr_zero(vias);
      for (Bits sources = with_empty_moves; sources != 0; sources &= sources - 1) {
        Bits& reach = closure[std::countr_zero(sources)];
        reach |= closure[via] & (0 - ((reach >> via) & 1));
      }
    }
    for (const Edge& edge : nfa.edges) {
      const Bits if_symbol = 0 - static_cast<Bits>(edge.symbol != epsilon);
      next_[edge.symbol & if_symbol][edge.from] |= closure[edge.to] & significant & if_symbol;
      readers_[edge.symbol & if_symbol] |= bit(edge.from) & if_symbol;
    }
    for (const State state : nfa.starts) start_ |= closure[state] & significant;
  }

  [[nodiscard]] Bits start() const { return start_; }
  [[nodiscard]] bool accepts_in(Bits states) const { return (states & accepting_) != 0; }
  [[nodiscard]] static bool is_dead(Bits states) { return states == 0; }
  [[nodiscard]] Bits next(Bits states, Symbol symbol) const {
    Bits result = 0;
    for (states &= readers_[symbol]; states != 0; states &= states - 1)
      result |= next_[symbol][std::countr_zero(states)];
    return result;
  }

 private:
  static Bits bit(State state) { return Bits{1} << state; }

  std::array<std::array<Bits, most_states>, most_symbols> next_;
  std::array<Bits, most_symbols> readers_{};
  Bits accepting_ = 0;
  Bits start_ = 0;
};

// The pairs in the order in which they were reached, which makes this the search's queue too.
class Pairs {
 public:
  struct Pair {
    std::uint64_t answer;
    State target;
    std::uint32_t parent;
    Symbol symbol;
  };

  Pairs() { slots_.assign(64, vacant); }

  bool add(const Pair& pair) {
    std::uint32_t& slot = slot_of(pair);
    if (slot != vacant) return false;
    slot = size();
    pairs_.push_back(pair);
    if (2 * pairs_.size() > slots_.size()) {
      slots_.assign(slots_.size() * 4, vacant);
      for (std::uint32_t id = 0; id < size(); ++id) slot_of(pairs_[id]) = id;
    }
    return true;
  }

  [[nodiscard]] Word word_to(std::uint32_t id) const {
    std::size_t length = 0;
    for (std::uint32_t at = id; at != 0; at = pairs_[at].parent) ++length;
    Word word(length);
    for (; id != 0; id = pairs_[id].parent) word[--length] = pairs_[id].symbol;
    return word;
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(pairs_.size()); }
  Pair operator[](std::uint32_t id) const { return pairs_[id]; }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;

  std::uint32_t& slot_of(const Pair& pair) {
    std::uint64_t hash = pair.answer * 0x9E3779B97F4A7C15ULL;
    hash = (hash ^ (hash >> 32) ^ pair.target) * 0xD6E8FEB86659FD93ULL;
    for (std::size_t at = hash >> 32;; ++at) {
      std::uint32_t& slot = slots_[at & (slots_.size() - 1)];
      if (slot == vacant ||
          (pairs_[slot].answer == pair.answer && pairs_[slot].target == pair.target))
        return slot;
    }
  }

  SmallVector<Pair, 128> pairs_;
  SmallVector<std::uint32_t, 256> slots_;
};

template <class TargetSide, class AnswerSide>
[[gnu::flatten]] void walk(TargetSide& target, AnswerSide& answer, Symbol symbols,
                           Difference& found, Budget& budget) {
  using AnswerState = decltype(answer.start());
  Pairs pairs;
  const auto visit = [&](State in_target, AnswerState in_answer, std::uint32_t parent,
                         Symbol symbol) {
    if (!pairs.add({in_answer, in_target, parent, symbol})) return;
    const bool wanted = target.accepts_in(in_target);
    if (wanted == answer.accepts_in(in_answer)) return;
    Witness& witness = wanted ? found.missing : found.extra;
    if (!witness.decided) witness = {true, pairs.word_to(pairs.size() - 1)};
  };
  visit(target.start(), answer.start(), 0, 0);
  for (std::uint32_t id = 0; id < pairs.size() && !found.decided(); ++id) {
    const Pairs::Pair pair = pairs[id];
    const auto in_answer = static_cast<AnswerState>(pair.answer);
    budget.spend(32 + 4 * std::uint64_t{symbols});
    if (found.missing.decided && answer.is_dead(in_answer)) continue;
    if (found.extra.decided && target.is_dead(pair.target)) continue;
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      visit(target.next(pair.target, symbol), answer.next(in_answer, symbol), id, symbol);
    }
  }
  found.missing.decided = found.extra.decided = true;
}

template <class TargetSide>
void walk_against(TargetSide& target, const Nfa& answer, Difference& found, Budget& budget) {
  if (BitSide::fits(answer)) {
    const BitSide side(answer, budget);
    walk(target, side, answer.symbols, found, budget);
  } else {
    Subsets side(answer, budget);
    walk(target, side, answer.symbols, found, budget);
  }
}

}  // namespace

void search_product(const Dfa& target, const Nfa& answer, Difference& found, Budget& budget) {
  const TableSide side{target};
  walk_against(side, answer, found, budget);
}

void search_product(const Nfa& target, const Nfa& answer, Difference& found, Budget& budget) {
  Subsets side(target, budget);
  walk_against(side, answer, found, budget);
}

void search_product(const Dfa& target, const PositionNfa& answer, Difference& found,
                    Budget& budget) {
  const TableSide side{target};
  walk(side, answer, target.symbols, found, budget);
}

}  // namespace myhill
