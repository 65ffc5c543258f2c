// Short answers in the student's own words. Each reader throws SyntaxError.
#pragma once

#include <map>

#include "grader/answers/steps/regex_steps.hpp"

namespace myhill {

// "False. Take R = a and S = {b, ab}". A reason may come with it, and is not marked.
struct LawAnswer {
  bool holds = false;
  std::map<Symbol, RegexEntry> languages;  // by variable
  std::optional<Word> word;
  Span word_place;
};

// The languages are over the options' alphabet.
Readings<LawAnswer> read_law_answer(std::string_view answer, const Alphabet& variables,
                                    const ReadOptions& options);

// "4", "p = 4", "The least pumping length is 4". Returns the digits.
Readings<std::string> read_number(std::string_view answer);

}  // namespace myhill
