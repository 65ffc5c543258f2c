// What is unsure about an answer before a word of it is read: whether it is this exercise's, and
// whether its text is still what the student wrote.
#pragma once

#include "core/support/doubt.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {

struct Caveats {
  struct OtherText {
    std::string text;
    std::string how;  // completes "The text was read ..."
  };

  Doubts doubts{};
  std::vector<OtherText> other_texts{};
  OtherText unless_right{};     // tried only if the text is not right as it stands
  std::string if_unreadable{};  // why it may not be the student's fault if no text can be read
};

// The texts that can be read must agree on the mark, or it is in doubt. An unreadable answer with
// any doubt about it is `unopened`.
Result grade_answer(const Exercise& exercise, Written answer, const Caveats& caveats);

}  // namespace myhill
