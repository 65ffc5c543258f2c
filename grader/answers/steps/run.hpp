// An automaton's run on a word: a list of states or sets, arrows with or without their symbols,
// configurations, equations in δ or δ*, or the rows of a table. A verdict may follow.
#pragma once

#include "core/automata/machine.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

struct Run {
  struct Visit {
    StateSet states;
    Span place;
    std::size_t position;      // how many symbols have been read
    bool wrong_input = false;  // it names other symbols than the word has
    bool is_argument = false;  // it is only what δ is applied to
  };

  struct Ending {
    bool accepted;
    Span place;
  };

  std::vector<Visit> visits;
  std::optional<Ending> ending;
};

// The start may be left out, so there can be several readings. Throws SyntaxError.
Readings<Run> read_run(std::string_view answer, const Machine& machine, const Word& word,
                       const Alphabet& alphabet);

}  // namespace myhill
