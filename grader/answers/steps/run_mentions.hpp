// Works out how far into the word each state that a run mentions is meant to be.
#pragma once

#include <string>

#include "grader/answers/steps/run.hpp"

namespace myhill {

struct StateMention {
  // Whether it repeats where the last step ended, as the second q1 of "q0 -> q1, q1 -> q2" does.
  enum class Restates : std::uint8_t { no, if_arrow_follows, surely };

  StateSet states;
  Span place;
  // What was written with it, if anything.
  std::optional<Word> read{};    // on the way from the mention before
  std::optional<Word> prefix{};  // since the start
  std::optional<Word> rest{};    // still to be read
  std::string tag{};             // a step's number, a symbol or a prefix: the other tags tell which
  Span tag_place{};
  Restates restates = Restates::no;
  bool after_arrow = false, is_argument = false, wrong_input = false;
};

// Each ordinary way, the likeliest first. Throws SyntaxError.
std::vector<std::vector<Run::Visit>> ways_to_place(std::vector<StateMention> mentions,
                                                   const Word& word, const Alphabet& alphabet);

}  // namespace myhill
