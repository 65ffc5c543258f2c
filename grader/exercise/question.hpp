// A sheet and the page's submission say which question each answer was written for.
#pragma once

#include "core/support/doubt.hpp"
#include "grader/exercise/exercise.hpp"

namespace myhill {

inline constexpr std::size_t short_digest_size = 8;
// In hexadecimal digits, few enough to stand in a sheet's remarks.
std::string short_digest(std::string_view text);

// It changes with what a student is asked, and has nothing of the key in it.
std::string digest_of_question(const Exercise& exercise);

// Whether an answer to another question may well be right for this one too.
bool can_be_right_by_luck(const Exercise& exercise);
// For an answer that was written for a question with another digest.
Doubt doubt_about_changed_question(const Exercise& exercise);

}  // namespace myhill
