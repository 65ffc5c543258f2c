// The automata on which an exercise tries each construction, each with the language that is asked
// for. Most are chosen once, from the exercise alone. Equal languages share a target.
#pragma once

#include <deque>
#include <functional>

#include "core/automata/compare.hpp"
#include "core/closure_proofs/recipe.hpp"
#include "core/closure_proofs/specimens.hpp"

namespace myhill {

struct TrialCase {
  Specimens given;
  const Target* target;
};

// The cases whose automata have the same numbers of states.
struct TrialLevel {
  [[nodiscard]] State total() const { return sizes[0] + sizes[1]; }
  [[nodiscard]] State largest() const { return std::max(sizes[0], sizes[1]); }

  std::array<State, 2> sizes;  // the second is 0 where one automaton is given
  bool is_complete;            // or else seeded
  std::vector<TrialCase> cases{};
};

class TestBed {
 public:
  // Takes the given automata's minimal DFAs. May throw LimitReached.
  using TargetMaker = std::function<Nfa(const std::vector<const Dfa*>& given, Budget& budget)>;

  // Throws LimitReached unless the targets for the smallest automata can be built.
  TestBed(const RecipeSetting& setting, const TargetMaker& make_target, const Limits& limits);
  // Tracks of this length, as two levels: the plain ones, and the varied ones that `budget` allows.
  // Throws LimitReached unless the targets for the first can be built.
  TestBed(const RecipeSetting& setting, const TargetMaker& make_target, State length,
          Budget& budget);
  // The cases point into it.
  TestBed(const TestBed&) = delete;
  TestBed& operator=(const TestBed&) = delete;

  // By their total number of states.
  [[nodiscard]] const std::vector<TrialLevel>& levels() const { return levels_; }

 private:
  class Filler;

  std::deque<Specimen> specimens_;
  std::deque<Target> targets_;
  std::vector<TrialLevel> levels_;
};

}  // namespace myhill
