#include "core/closure_proofs/specimens.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "core/automata/small_dfa.hpp"

namespace myhill {
namespace {

using Renaming = std::array<State, most_specimen_states>;

StateBits bit(State state) { return 1U << state; }

Specimen blank(SpecimenShape shape) {
  return {shape.states, shape.symbols, 0,
          std::vector<StateBits>(std::size_t{shape.states} * (shape.symbols + 1))};
}

StateBits renamed(unsigned states, const Renaming& names) {
  StateBits result = 0;
  for (; states != 0; states &= states - 1) result |= bit(names[std::countr_zero(states)]);
  return result;
}

// Whether no renaming that keeps the start gives a smaller table.
bool is_first_of_its_renamings(const Specimen& specimen, Specimen& scratch) {
  const std::size_t columns = specimen.symbols + 1;
  Renaming names{};
  std::iota(names.begin(), names.end(), 0);
  while (std::next_permutation(names.begin() + 1, names.begin() + specimen.size)) {
    for (State state = 0; state < specimen.size; ++state) {
      for (std::size_t column = 0; column < columns; ++column)
        scratch.moves[names[state] * columns + column] =
            renamed(specimen.moves[state * columns + column], names);
    }
    if (scratch.moves == specimen.moves ? renamed(specimen.accepting, names) < specimen.accepting
                                        : scratch.moves < specimen.moves)
      return false;
  }
  return true;
}

// Counts through the tables, as an odometer does. False once it is back at the first.
bool advance(Specimen& specimen, bool is_nfa) {
  const std::size_t columns = specimen.symbols + 1;
  for (std::size_t cell = specimen.moves.size(); cell-- > 0;) {
    const bool is_empty_move = cell % columns == specimen.symbols;
    if (is_empty_move && !is_nfa) continue;
    StateBits& targets = specimen.moves[cell];
    const unsigned barred = is_empty_move ? bit(static_cast<State>(cell / columns)) : 0;
    const unsigned next = is_nfa ? ((targets | barred) + 1) & ~barred : targets * 2U;
    const bool carries = next > specimen.all();
    targets = carries ? (is_nfa ? 0 : 1) : next;
    if (!carries) return true;
  }
  return false;
}

// The standard distributions differ between libraries, and a grade must not.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed * 0x9E3779B97F4A7C15ULL + 1) { below(1); }

  State below(State bound) {
    state_ ^= state_ >> 31;
    state_ = state_ * 6364136223846793005ULL + 1442695040888963407ULL;
    return static_cast<State>(state_ >> 33) % bound;
  }

 private:
  std::uint64_t state_;
};

}  // namespace

StateBits Specimen::next(StateBits from, Symbol symbol) const {
  const std::size_t column = std::min(symbol, symbols);
  StateBits result = 0;
  for (unsigned rest = from; rest != 0; rest &= rest - 1)
    result |= moves[static_cast<std::size_t>(std::countr_zero(rest)) * (symbols + 1) + column];
  return result;
}

StateBits Specimen::closure(StateBits states) const {
  for (StateBits before = 0; before != states;) {
    before = states;
    states |= next(states, epsilon);
  }
  return states;
}

StateBits Specimen::reachable() const {
  StateBits states = 1;
  for (StateBits before = 0; before != states;) {
    before = states;
    for (Symbol symbol = 0; symbol <= symbols; ++symbol) states |= next(states, symbol);
  }
  return states;
}

std::size_t Specimen::move_count() const {
  std::size_t count = 0;
  for (const StateBits targets : moves) count += static_cast<std::size_t>(std::popcount(targets));
  return count;
}

Nfa Specimen::to_nfa() const {
  Nfa nfa(symbols);
  nfa.starts = {0};
  nfa.accepting.reserve(size);
  nfa.edges.reserve(move_count());
  for (State from = 0; from < size; ++from) {
    nfa.add_state((accepting & bit(from)) != 0);
    for (Symbol symbol = 0; symbol <= symbols; ++symbol) {
      for (unsigned to = next(bit(from), symbol); to != 0; to &= to - 1)
        nfa.add_edge(from, symbol == symbols ? epsilon : symbol,
                     static_cast<State>(std::countr_zero(to)));
    }
  }
  return nfa;
}

Dfa Specimen::minimal_dfa() const {
  const Nfa nfa = to_nfa();
  if (std::optional<Dfa> dfa = small_minimal_dfa(nfa)) return std::move(*dfa);
  Budget budget;
  return myhill::minimal_dfa(nfa, budget);
}

double SpecimenShape::count() const {
  constexpr double countless = 1e15;
  const double subsets = 1U << states;
  double total = subsets;
  for (State state = 0; state < states; ++state) {
    for (Symbol symbol = 0; symbol < symbols && total < countless; ++symbol)
      total *= is_nfa ? subsets : states;
    total *= (is_nfa ? subsets / 2 : 1) / std::max<State>(state, 1);
  }
  return total;
}

std::vector<Specimen> every_specimen(SpecimenShape shape) {
  std::vector<Specimen> all;
  Specimen specimen = blank(shape);
  Specimen scratch = specimen;
  for (std::size_t cell = 0; cell < specimen.moves.size() && !shape.is_nfa; ++cell)
    specimen.moves[cell] = cell % (shape.symbols + 1) == shape.symbols ? 0 : 1;
  do {
    for (unsigned accepting = 0; accepting <= specimen.all(); ++accepting) {
      specimen.accepting = accepting;
      if (is_first_of_its_renamings(specimen, scratch)) all.push_back(specimen);
    }
  } while (advance(specimen, shape.is_nfa));
  return all;
}

// Evenly random automata accept nearly everything within a few steps, which hides faults that
// need a long word. So half are chains, whose other moves never skip ahead.
Specimen seeded_specimen(SpecimenShape shape, std::uint64_t seed) {
  Dice dice(seed);
  Specimen specimen = blank(shape);
  const State size = shape.states;
  const bool is_chain = dice.below(2) == 0;
  const bool has_trap = size > 2 && dice.below(3) == 0;
  const State live = size - (has_trap ? 1 : 0);
  const State empty_move_rarity = 2 + dice.below(4);
  for (State state = 0; state < size; ++state) {
    const auto target = [&] {
      const bool is_trapped = state == live || (has_trap && is_chain && dice.below(2) == 0);
      return bit(is_trapped ? live : dice.below(is_chain ? state + 1 : size));
    };
    StateBits* row = &specimen.moves[std::size_t{state} * (shape.symbols + 1)];
    for (Symbol symbol = 0; symbol < shape.symbols; ++symbol) {
      row[symbol] = shape.is_nfa && dice.below(3) == 0 ? 0 : target();
      if (shape.is_nfa && dice.below(4) == 0) row[symbol] |= target();
    }
    if (shape.is_nfa && dice.below(empty_move_rarity) == 0) row[shape.symbols] = target();
    if (!is_chain || state + 1 >= live) continue;
    StateBits& onward = row[dice.below(shape.symbols + (shape.is_nfa ? 1 : 0))];
    onward = bit(state + 1) | (shape.is_nfa ? onward : 0);
  }
  specimen.accepting = dice.below(2) == 0 ? bit(live - 1) : dice.below(1U << live);
  return specimen;
}

}  // namespace myhill
