// Answers that are written line by line: closures, eliminations, path tables and the like.
#pragma once

#include "grader/answers/description.hpp"

namespace myhill {

// Views into `answer`, without comments, bullets and blank lines. An answer on one line is split at
// semicolons or runs of three spaces, and a map in braces at its commas.
std::vector<std::string_view> statements_of(std::string_view answer, const Alphabet& alphabet);

struct Labelled {
  std::string_view key, value;
};

// Splits at the first colon or equals sign outside brackets, and takes quotes off both sides.
std::optional<Labelled> split_label(std::string_view statement);

// The readings that count of a regex inside `answer`, the usual one first.
std::vector<Regex> readings_of(std::string_view answer, std::string_view regex,
                               const ReadOptions& options);

// A state of a given automaton. Throws a SyntaxError that suggests the nearest name.
State state_named(const Machine& machine, std::string_view name, Span place);
std::optional<State> find_state(const Machine& machine, std::string_view name);
// Reads q0, {q0, q1}, q0q1 or ∅. Throws SyntaxError.
StateSet states_named(const Machine& machine, std::string_view text, Span place);
// Cuts "q0q1" into names, if that can be done in just one way.
std::optional<std::vector<State>> run_together_names(const std::vector<std::string>& names,
                                                     std::string_view text);

}  // namespace myhill
