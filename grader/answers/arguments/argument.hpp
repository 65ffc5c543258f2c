// Reads an argument that a language is not regular, by any method, in fields or in sentences.
#pragma once

#include "grader/answers/arguments/closure_argument.hpp"
#include "grader/answers/arguments/fooling_set.hpp"
#include "grader/answers/arguments/proof.hpp"
#include "grader/answers/automata/description.hpp"

namespace myhill {

// After a closure argument, the pumping proof or fooling set is about the set that it gives.
struct Argument {
  std::optional<ClosureArgument> closure;
  std::optional<WrittenProof> pumping;
  std::optional<WrittenFoolingSet> fooling;
  bool claims_each_i = false;  // and not just that one of them will do
  bool is_prose = false;
  std::string shown;  // as fields, one to a line
};

// Thrown for sentences that hold mathematics, but in which a part of the argument was not found.
// That may be the reader's fault and not the writer's.
class UnreadProse : public SyntaxError {
 public:
  using SyntaxError::SyntaxError;
};

// Throws SyntaxError, UnreadProse or LimitReached.
Readings<Argument> read_argument(std::string_view answer, const ReadOptions& options);

// Whether the text is meant as such an argument, rather than as a regex or an automaton.
bool looks_like_argument(std::string_view answer, const Alphabet& alphabet);

}  // namespace myhill
