// Finds the lines of a text that could head an answer. Which of them do is for sections.hpp to say.
#pragma once

#include "grader/intake/files/yaml_entries.hpp"
#include "grader/intake/names/matcher.hpp"

namespace myhill {

struct HeadingLine {
  // What else the line could be.
  enum class Form : std::uint8_t {
    number,  // "2." may number a step
    state,   // "q2:" may begin a state's row
    marked   // "Problem 2" and "## Q2" can be nothing else
  };

  std::size_t index;  // among the lines
  Form form;
  Numbering numbering{};
  std::optional<Mention> names{};
  std::string style{};       // the same for "1." and "2.", but not for "2)"
  std::string_view rest{};   // what follows on its line, if that is not just a title
  bool spans_cells = false;  // `rest` is several cells of a table, with the borders between them
};

std::vector<HeadingLine> heading_lines(std::span<const Line> lines, const ExerciseMatcher& matcher);

}  // namespace myhill
