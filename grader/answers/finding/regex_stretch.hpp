#pragma once

#include "grader/answers/finding/found.hpp"

// The formulas of an answer that may be regexes, and what their neighbours say against them.
namespace myhill {

struct Stretch {
  enum class Stands : std::uint8_t { in_a_sentence, alone, as_the_answer };

  // Whether it is nothing but the names of several parts, or of one several times.
  [[nodiscard]] bool joins_names() const;

  std::size_t first, last;  // its parts
  std::string_view lead;    // "R =", or nothing
  std::string_view name, body;
  Stands stands = Stands::in_a_sentence;
  bool fills_line = false;
  // The named parts, in the order in which they need each other.
  std::vector<const Stretch*> uses{};
  bool is_used = false;
  bool is_readable = false;
};

struct Makeup {
  std::size_t symbols = 0, operators = 0, names = 0, letters = 0;
  bool has_relation = false;  // or another sign that no regex has
};

Makeup makeup_of(std::string_view text, const Alphabet& alphabet);

// Even if it cannot be read.
bool looks_like_a_regex(std::string_view text, const Alphabet& alphabet);

// `chosen` are those of `all` that count as the answer.
void doubt_neighbours(const Cut& cut, const std::vector<Stretch>& all,
                      const std::vector<const Stretch*>& chosen, Doubts& doubts);

}  // namespace myhill
