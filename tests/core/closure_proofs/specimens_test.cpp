#include "core/closure_proofs/specimens.hpp"

#include <set>

#include "core/automata/small_dfa.hpp"
#include "core/closure_proofs/mending.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

// With states 1 and 2 swapped.
Specimen renamed(Specimen specimen) {
  const auto swap_bits = [](StateBits& bits) {
    bits = static_cast<StateBits>((bits & 1) | (bits & 2) << 1 | (bits & 4) >> 1);
  };
  swap_bits(specimen.accepting);
  for (StateBits& targets : specimen.moves) swap_bits(targets);
  std::swap_ranges(specimen.moves.begin() + 3, specimen.moves.begin() + 6,
                   specimen.moves.begin() + 6);
  return specimen;
}

TEST_CASE("each DFA of three states is listed once, up to renaming") {
  std::set<std::pair<std::vector<StateBits>, StateBits>> tables;
  for (const Specimen& specimen : every_specimen({false, 3, 2})) {
    REQUIRE(specimen.move_count() == 6);
    REQUIRE(tables.emplace(specimen.moves, specimen.accepting).second);
    tables.emplace(renamed(specimen).moves, renamed(specimen).accepting);
  }
  CHECK(tables.size() == std::size_t{729} * 8);
}

TEST_CASE("each NFA of two states is listed once") {
  std::set<std::pair<std::vector<StateBits>, StateBits>> tables;
  for (const Specimen& specimen : every_specimen({true, 2, 2})) {
    REQUIRE((specimen.next(1, epsilon) & 1) + (specimen.next(2, epsilon) & 2) == 0);
    REQUIRE(tables.emplace(specimen.moves, specimen.accepting).second);
  }
  CHECK(tables.size() == std::size_t{256} * 4 * 4);
}

TEST_CASE("a seeded DFA is total, and its moves stay inside it") {
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const Specimen specimen = seeded_specimen({false, static_cast<State>(1 + seed % 8), 3}, seed);
    std::set<std::pair<State, Symbol>> cells;
    for (const Edge& edge : specimen.to_nfa().edges)
      REQUIRE((edge.to < specimen.size && edge.symbol < 3 &&
               cells.emplace(edge.from, edge.symbol).second));
    REQUIRE(cells.size() == 3 * specimen.size);
  }
}

TEST_CASE("small automata get the minimal DFA that any others do") {
  Random random(3);
  for (State round = 0; round < 2000; ++round) {
    const Nfa nfa = random.nfa(1 + round % 6, round % 4 > 0);
    Budget budget;
    REQUIRE(small_minimal_dfa(nfa) == minimal_dfa(nfa, budget));
  }
  CHECK_FALSE(small_minimal_dfa(random.dfa(65)));
}

TEST_CASE("an automaton can be mended exactly if some choice of states mends it") {
  Random random(5);
  std::size_t mended = 0;
  for (int round = 0; round < 600; ++round) {
    const Nfa automaton = random.nfa(3, true);
    const Nfa target = random.nfa(2, false);
    bool by_accepting = false, by_start = false;
    for (unsigned chosen = 0; chosen < 8; ++chosen) {
      Nfa first = automaton, second = automaton;
      second.starts.clear();
      for (State state = 0; state < 3; ++state) {
        first.accepting[state] = chosen >> state & 1;
        if (first.accepts_in(state)) second.starts.push_back(state);
      }
      by_accepting |= oracle_difference(target, first).equal();
      by_start |= oracle_difference(target, second).equal();
    }
    Budget budget;
    REQUIRE(other_accepting_states_mend(automaton, target, budget) == by_accepting);
    REQUIRE(other_start_states_mend(automaton, target, budget) == by_start);
    mended += by_accepting != by_start ? 1 : 0;
  }
  CHECK(mended > 10);
}

}  // namespace
}  // namespace myhill::test
