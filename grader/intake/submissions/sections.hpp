// Cuts a text with several answers by its outline: first into questions, and then each question
// into its parts. What cannot be cut goes to a person whole.
#pragma once

#include "grader/intake/files/contents.hpp"
#include "grader/intake/files/submission.hpp"
#include "grader/outline/matcher.hpp"

namespace myhill {

struct Sections {
  struct Leftover {
    std::uint32_t line;
    std::string text;
  };

  std::vector<Answer> answers{};  // none if the text is not to be cut
  std::vector<Leftover> leftovers{};
  // Exercises that have no label, and whose answers may be in the text all the same.
  std::vector<std::uint32_t> perhaps{};
  bool is_marked = false;    // some label could be nothing else
  bool is_numbered = false;  // the first is a bare number
};

// If the file's name says that it is for the exercise `named`, it is cut only where it plainly has
// a label for another. If it names a question that has parts, it is cut into those.
Sections split_by_outline(const Contents& file, const Origin& origin,
                          const ExerciseMatcher& matcher, const Question* named = nullptr);

// Adds the answers, and accounts for the rest of `text`. Gives a sentence for each leftover.
std::vector<std::string> add_sections(const Sections& sections, const std::string& text,
                                      const std::string& file, const Assignment& assignment,
                                      Submission& submission);

}  // namespace myhill
