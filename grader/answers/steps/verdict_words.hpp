// A yes or a no, said in a sentence: "so the word is rejected", "the identity does not hold".
#pragma once

#include <optional>
#include <string_view>

namespace myhill {

// Whether the text says that a word is accepted, or in the language. Nothing if it says neither.
std::optional<bool> says_accepted(std::string_view text);

struct YesOrNo {
  bool holds;
  bool is_plain;  // the clause says nothing else, such as a condition
};

// Whether a clause says that a statement is true.
std::optional<YesOrNo> says_true(std::string_view clause);

}  // namespace myhill
