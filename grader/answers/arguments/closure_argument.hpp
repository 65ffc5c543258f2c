// Reads the steps of a closure argument, and the set that they are said to give.
#pragma once

#include "core/arguments/closure_steps.hpp"
#include "core/notation/regex_reader.hpp"
#include "grader/answers/arguments/math_fields.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

struct ClosureArgument {
  std::vector<ClosureStep> steps;
  Alphabet alphabet;  // after the steps, since a map may change it
  SetLanguage gives;
  std::string shown;  // the steps as they were read, which also tells readings apart
};

// There are several readings where + may be union or repetition, and where a map leaves open
// whether the symbols that it does not produce stay in the alphabet. Each is a sound argument.
// Throws SyntaxError or LimitReached.
Readings<ClosureArgument> read_closure_argument(const Value& steps, const Value& gives,
                                                std::string_view answer, const Alphabet& alphabet,
                                                Plus plus, const Limits& limits);

}  // namespace myhill
