// Everything in a document that could head an answer. Which labels do is for numberings.hpp to say.
#pragma once

#include "grader/document/document.hpp"
#include "grader/outline/matcher.hpp"

namespace myhill {

struct Label {
  // How plainly it is a label, from least to most.
  enum class Rank : std::uint8_t {
    bullet,      // it has no number
    number,      // "2." may number a step
    short_form,  // "q2:" may be a state, and a bold "2." a step
    section,     // a heading that the markup counts, or one with an unknown word
    heading,     // "Problem 2" and "## 2" can be nothing else
  };
  enum class Count : std::uint8_t { digits, letters, roman };

  Span span;    // in the document's text, up to what it heads
  Span source;  // in the file
  Rank rank;
  std::string style;  // the same for "1." and "2.", but not for "2)"
  Numbering numbering{};
  std::optional<std::uint32_t> exercise{};  // by its id, its title or its prompt
  std::size_t heading_level = SIZE_MAX;     // if the markup makes it a heading
  Count count = Count::digits;              // of the numbering's first part
  bool is_guessed = false;
  bool is_counted_throughout = false;  // the markup does not begin anew in each question
  bool may_have_shifted = false;       // the markup counted it, and counts whatever else is there
  std::size_t cell_end = 0;            // in a table's row, where its answer ends
  bool opens_solution = false;         // "Answer 2"
};

// What stands before it under the same label is the question.
struct SolutionMark {
  std::size_t at;
  bool is_sure;  // as markup is. A typed word must be the document's habit
};

struct Outline {
  std::vector<Label> labels;  // all in order
  std::vector<SolutionMark> solutions;
  std::size_t begin = 0;  // after LaTeX's preamble
};

Outline outline_of(const Document& document, const ExerciseMatcher& matcher);

}  // namespace myhill
