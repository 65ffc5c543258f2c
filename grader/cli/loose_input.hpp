// Regexes and automata given on the command line, without a spec to supply their alphabet.
#pragma once

#include "grader/answers/automata/description.hpp"
#include "grader/cli/command.hpp"

namespace myhill {

struct LooseInput {
  Alphabet alphabet;
  Limits limits;
  std::vector<Description> descriptions;
  std::vector<Nfa> automata;
};

// --alphabet, --plus and --limit.
std::vector<Parameter> with_loose_input_parameters(std::vector<Parameter> own);

// Each named argument is a file, "-" for standard input, or the text itself. Throws UsageError.
LooseInput read_loose_input(const Arguments& arguments, const std::vector<std::string>& names);

}  // namespace myhill
