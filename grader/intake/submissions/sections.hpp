// Cuts one text with several answers at its headings. The hard part is that "2." may number a step
// of a proof, and "q2:" may begin a row of a table.
#pragma once

#include "grader/intake/files/submission.hpp"
#include "grader/intake/names/matcher.hpp"

namespace myhill {

struct Section {
  std::uint32_t exercise;
  std::string text;
  Origin origin;
  Doubts doubts{};
  bool may_hold_more = false;  // under a heading that was not seen to be one
};

struct Sections {
  struct Leftover {
    std::uint32_t line;
    std::string text;
  };

  std::vector<Section> answers{};  // none if the text is not to be cut
  std::vector<Leftover> leftovers{};
  // Exercises whose heading may be a line that was taken for something else.
  std::vector<std::uint32_t> perhaps{};
  bool is_marked = false;    // some heading could be nothing else
  bool is_numbered = false;  // the first is a bare number
};

// If the file's name says that it is for the exercise `named`, it is cut only where it plainly has
// a heading for another.
Sections split_at_headings(std::string_view text, const Origin& origin,
                           const ExerciseMatcher& matcher, std::optional<std::uint32_t> named = {});

// Adds the answers, and accounts for the rest of `text`. Gives a sentence for each leftover.
std::vector<std::string> add_sections(const Sections& sections, const std::string& text,
                                      const std::string& file, const Assignment& assignment,
                                      Submission& submission);

}  // namespace myhill
