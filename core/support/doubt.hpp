// What a reader could not account for. It goes with the reading, and blocks a mark.
#pragma once

#include <string>
#include <vector>

#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace myhill {

struct Doubt {
  std::string text;
  Span span{};
  // For what may be a slip of the pen, but needs no excuse in an answer that is right as it stands.
  bool unless_correct = false;
  // For a reading that the text speaks against, which may refute an answer but not rescue one.
  bool only_if_correct = false;

  [[nodiscard]] bool counts(bool is_correct) const {
    return is_correct ? !unless_correct : !only_if_correct;
  }
};

using Doubts = std::vector<Doubt>;

inline Doubt left_over(std::string_view part, Span place) {
  return {quote(replace_all(trim(part), "\n", " ")) + " was not understood.", place};
}

inline Doubt unlikely_reading(std::string text, Span place) {
  return {.text = std::move(text), .span = place, .only_if_correct = true};
}

// Keeps the first few. One that always counts is not crowded out by those that may not.
inline void add_doubt(Doubts& doubts, Doubt doubt) {
  constexpr std::size_t most_doubts = 4;
  if (doubts.size() < most_doubts) {
    doubts.push_back(std::move(doubt));
  } else if (doubts.back().unless_correct) {
    doubts.back() = std::move(doubt);
  }
}

}  // namespace myhill
