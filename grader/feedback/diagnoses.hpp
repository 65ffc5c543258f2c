// Puts the fault of a regex or an automaton into words, and into the result's `diagnosis`.
#pragma once

#include "core/diagnosis/automaton_fault.hpp"
#include "core/diagnosis/regex_fault.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

void explain_fault(Result& result, const AutomatonFault& fault, const Machine& machine,
                   const Alphabet& alphabet);
void explain_fault(Result& result, const RegexFault& fault, const Regex& regex,
                   const Alphabet& alphabet);

}  // namespace myhill
