#pragma once

#include "grader/exercise/result.hpp"

namespace myhill::html {

// What is lit up in a drawing.
struct Marked {
  std::optional<State> blamed{};
  std::optional<Word> run{};
};

// The state at fault, and the first counterexample.
Marked marked_by(const Result& result, const Alphabet& alphabet);

// The automaton as a table, which drawings.js turns into a picture. Every state must be named.
std::string drawing_of(const Machine& machine, const Alphabet& alphabet, const Marked& marked = {});

}  // namespace myhill::html
