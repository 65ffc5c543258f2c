// Hints and partial credit for an answer whose language is wrong.
#pragma once

#include "core/diagnosis/repair.hpp"
#include "grader/exercise/exercise.hpp"

namespace myhill {

struct WrongAnswer {
  const Difference& difference;
  const Nfa& nfa;
  const Regex* regex = nullptr;  // one of these two is set
  const Machine* machine = nullptr;
  bool has_one_target = true;  // false where other languages would be right too
  bool allows_empty_moves = true;
};

// Adds whichever of the two the exercise asks for. It never changes the verdict.
void advise(Result& result, const WrongAnswer& answer, const Target& target,
            const Exercise& exercise);

// Adds only the diagnosis, unless that is too much work.
void diagnose(Result& result, const WrongAnswer& answer, const Target& target,
              const Exercise& exercise);

// For the first change that makes the answer right, if one is found. It needs no `difference`.
std::optional<Message> find_repair_hint(const WrongAnswer& answer, const Target& target,
                                        const Exercise& exercise);

// Where a repair is, without saying what it is.
Message repair_hint(const AutomatonRepair& repair, const Machine& machine,
                    const Alphabet& alphabet);

}  // namespace myhill
